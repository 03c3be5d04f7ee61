import type { Project } from '../workspace';
import { readTestSetup } from '../workspace/test-setup';
import { addImportsFrom } from './imports';
import type { SourceFile } from './source-file';

const runnerNames = [
  'afterAll',
  'afterEach',
  'beforeAll',
  'beforeEach',
  'describe',
  'expect',
  'it',
  'test',
];

/** Names the specs as the project does, and imports the runner's functions where they are no globals. */
export function fitSpecs(project: Project, files: readonly SourceFile[]): readonly SourceFile[] {
  const isSpec = ({ path }: SourceFile): boolean => path.endsWith('.spec.ts');
  if (!files.some(isSpec)) return files;
  const { runner, suffix } = readTestSetup(project);
  return files.map((file) => {
    const content =
      runner && file.path.endsWith('.ts')
        ? addImportsFrom(file.content, runner, runnerNames)
        : file.content;
    return isSpec(file)
      ? { ...file, content, path: file.path.replace(/spec\.ts$/, `${suffix}.ts`) }
      : file;
  });
}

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

const reset = `// Angular does this itself only where the runner has globals.
afterEach(() => {
  TestBed.resetTestingModule();
});

`;

/** Names the specs as the project does, and gives them what a runner without globals leaves out. */
export function fitSpecs(project: Project, files: readonly SourceFile[]): readonly SourceFile[] {
  const isSpec = ({ path }: SourceFile): boolean => path.endsWith('.spec.ts');
  if (!files.some(isSpec)) return files;
  const { runner, suffix, needsReset } = readTestSetup(project);
  return files.map((file) => {
    if (!isSpec(file)) return file;
    const body = needsReset ? withReset(file.content) : file.content;
    const content = runner ? addImportsFrom(body, runner, runnerNames) : body;
    return { ...file, content, path: file.path.replace(/spec\.ts$/, `${suffix}.ts`) };
  });
}

function withReset(spec: string): string {
  if (spec.includes('TestBed.resetTestingModule()')) return spec;
  const withHook = spec.replace(/^(?=describe\()/m, reset);
  return addImportsFrom(withHook, '@angular/core/testing', ['TestBed']);
}

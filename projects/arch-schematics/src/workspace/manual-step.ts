import type { Project } from './project';
import { stringLiteral } from './syntax/code-style';
import type { Item } from './syntax/list-property';

/** Tells the user to make an edit that cannot be made safely, with the exact lines. */
export function askForEdit(project: Project, instruction: string, path: string, item: Item): void {
  const imports = new Set<string>();
  const code = item({
    path,
    string: (text) => stringLiteral(text),
    import(name, from) {
      imports.add(`import { ${name} } from ${stringLiteral(from)};`);
      return name;
    },
  });
  const lines = [
    ...imports,
    ...(imports.size ? [''] : []),
    ...code.replaceAll('\t', '  ').split('\n'),
  ];
  project.logger.warn(`${instruction}\n\n${lines.map((line) => line && `  ${line}`).join('\n')}\n`);
}

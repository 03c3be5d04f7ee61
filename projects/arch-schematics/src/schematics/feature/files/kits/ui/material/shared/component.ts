import { code, onPush } from '../../../../../../../code';
import { fileName, pascal } from '../../../../../../../naming';
import type { Conventions } from '../../../../../../../workspace';

/** One of the components that an app gets once, named as its others are. */
export interface SharedComponent {
  readonly className: string;
  readonly tag: string;
  /** Its path in the app's folder, without an extension. */
  readonly path: string;
  /** The start of its decorator's object. */
  readonly metadata: (imports: string) => string;
}

export function sharedComponent(conventions: Conventions, name: string): SharedComponent {
  const file = fileName(conventions, name, 'component');
  const tag = conventions.prefix ? `${conventions.prefix}-${name}` : name;
  return {
    className: `${pascal(name)}${conventions.fileNameStyle === '2016' ? 'Component' : ''}`,
    tag,
    path: `material/${file}`,
    metadata: (imports) => code`
      selector: '${tag}',
      imports: [${imports}],
      templateUrl: './${file}.html',
      ${onPush(conventions)}
    `,
  };
}

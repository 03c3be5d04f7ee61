import { code } from '../../../../code';
import type { Feature } from '../../model/feature';
import type { Operation } from '../../model/operations';
import { keyOf } from '../../model/parents';
import { readOnce } from './read-once';
import { resultType } from './repository';
import { rootService } from './service';
import { topicConstant } from './topic';

export function updateUseCase(
  feature: Feature,
  operation: Operation,
): { name: string; content: string } {
  const { names, recordKey, sources, requestTypes } = feature;
  const { Stem, Entity, one } = names;
  const output = resultType(feature, operation);
  // It reads in the write's own turn, and so sees an earlier save that was still under way.
  const merging = {
    input: code`
      export type ${Stem}Update = EditInput<${Entity}, ${requestTypes.onUpdate}> & { readonly ${recordKey.name}: ${recordKey.type} };
    `,
    key: recordKey.name,
    id: recordKey.name,
    parameters: `{ ${recordKey.name}, ...edit }: ${Stem}Update, context: RunContext`,
    call: code`
      saveEdit(edit, {
        read: () => ${readOnce(feature).replace(/\.pipe\(\)$/, '')},
        write: (${one}, changes) => this.repository.update(${one}, changes),
        context,
      })${output === 'void' && '.pipe(map(() => undefined))'}
    `,
  };
  const blind = {
    input: code`
      export interface ${Stem}Update {
        readonly ${one}: ${Entity};
        readonly changes: ${requestTypes.onUpdate};
      }
    `,
    key: one,
    id: keyOf(feature, one),
    parameters: `{ ${one}, changes }: ${Stem}Update`,
    call: `this.repository.update(${one}, changes)`,
  };
  const way = sources.form ? merging : blind;
  const content = code`
    ${way.input}

    ${rootService(feature)}
    export class Update${Stem} extends WriteUseCase<${Stem}Update, ${output}> {
      private readonly repository = inject(${Stem}Repository);

      protected changes({ ${way.key} }: ${Stem}Update): Topics {
        return ${topicConstant(names.kebab)}.one(${way.id});
      }

      protected execute(${way.parameters}): Observable<${output}> {
        return ${way.call};
      }
    }
  `;
  return { name: `Update${Stem}`, content };
}

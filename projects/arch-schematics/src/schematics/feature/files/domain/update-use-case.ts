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
  const { Stem, Entity, one, label } = names;
  const output = resultType(feature, operation);
  // In the write's own turn, so that it also sees an earlier save that was still under way.
  const ofLatest = {
    fields: code`
      readonly ${recordKey.name}: ${recordKey.type};
      /** Is given the latest ${label}, so that a save puts back no value that has changed meanwhile. */
      readonly edit: (${one}: ${Entity}) => ${requestTypes.onUpdate};
    `,
    key: recordKey.name,
    id: recordKey.name,
    rest: 'edit',
    call: readOnce(feature, `switchMap((${one}) => this.repository.update(${one}, edit(${one})))`),
  };
  const ofGiven = {
    fields: `readonly ${one}: ${Entity};\nreadonly changes: ${requestTypes.onUpdate};`,
    key: one,
    id: keyOf(feature, one),
    rest: 'changes',
    call: `this.repository.update(${one}, changes)`,
  };
  const way = sources.form ? ofLatest : ofGiven;
  const content = code`
    export interface ${Stem}Update {
      ${way.fields}
    }

    ${rootService(feature)}
    export class Update${Stem} extends WriteUseCase<${Stem}Update, ${output}> {
      private readonly repository = inject(${Stem}Repository);

      protected changes({ ${way.key} }: ${Stem}Update): Topics {
        return ${topicConstant(names.kebab)}.one(${way.id});
      }

      protected execute({ ${way.key}, ${way.rest} }: ${Stem}Update): Observable<${output}> {
        return ${way.call};
      }
    }
  `;
  return { name: `Update${Stem}`, content };
}

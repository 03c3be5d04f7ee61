import { code, paragraphs } from '../../code';
import { stateDeclarations, type StateField, stateLiteral } from '../../feature-parts/state';
import { sampleConstant } from '../../feature-parts/types';

interface Reducer {
  readonly name: string;
  readonly State: string;
  readonly Action: string;
  readonly fields: readonly StateField[];
}

export function reducerFile({ name, State, Action, fields }: Reducer): string {
  const action = ({ name, text }: StateField): string =>
    `| { readonly type: '${name}Changed'; readonly value: ${text} }`;
  const update = ({ name }: StateField): string => code`
    case '${name}Changed':
      return { state: { ...state, ${name}: action.value } };
  `;
  return code`
    ${stateDeclarations(State, fields)}

    export type ${Action} =
      ${fields.map(action)}
      | { readonly type: 'reset' };

    export const ${name}: ReducerDefinition<${State}, ${Action}> = {
      initial,
      update(state, action) {
        switch (action.type) {
          ${fields.map(update)}
          case 'reset':
            return { state: initial };
        }
      },
    };
  `;
}

export function reducerSpec({ name, fields }: Reducer): string {
  const changes = (field: StateField): string => code`
    it('changes ${field.name} and nothing else', async () => {
      ${sampleConstant('value', field)}
      const tester = testReducer(${name});

      await tester.send({ type: '${field.name}Changed', value }, { state: { ${field.name === 'value' ? 'value' : `${field.name}: value`} } });

      expect(tester.state.${field.name}).toBe(value);
      await tester.finish();
    });
  `;
  return code`
    describe('${name}', () => {
      ${paragraphs(fields.map(changes))}

      it('resets the state', async () => {
        const tester = testReducer(${name}, { seed: ${stateLiteral(fields, 'sample')} });

        await tester.send({ type: 'reset' }, { state: ${stateLiteral(fields, 'empty')} });

        expect(tester.state).toEqual(${name}.initial);
        await tester.finish();
      });
    });
  `;
}

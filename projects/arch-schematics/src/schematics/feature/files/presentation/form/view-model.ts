import { code, commas, type Fragment, key, quote } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { formNeeds } from '../../../model/rules';
import { text } from '../../../model/text';
import { lookupMembers } from '../../entry/lookup';
import { formsOf } from '../../kits';
import { keyMember, parentMember } from '../route-members';
import { showsEntity } from './form-file';
import { requestFunction } from './requests';

export function formUseCases({ names, modes, sources }: Feature): string[] {
  const writes = modes.map((mode) => `${mode === 'onCreate' ? 'Create' : 'Update'}${names.Stem}`);
  return sources.form ? [sources.form, ...writes] : writes;
}

export function formViewModel(feature: Feature): string {
  const { names, modes, inputs, idParam } = feature;
  const { Stem, one } = names;
  const [creates, updates] = [modes.includes('onCreate'), modes.includes('onUpdate')];
  const needs = formNeeds(feature);
  const formArguments = commas(
    needs.editing && 'this.editing',
    needs.stored && `this.${one}.value`,
  );
  const editing = `readonly editing = routeParam('${idParam}', { optional: true })() !== undefined;`;

  return code`
    @Injectable()
    export class ${Stem}FormViewModel extends ViewModel {
      ${creates && parentMember(feature)}
      ${updates && keyMember(feature)}
      ${creates && `private readonly create = command(inject(Create${Stem}));`}
      ${updates && `private readonly update = command(inject(Update${Stem}));`}

      ${creates && updates && editing}
      ${lookupMembers(inputs.map(({ field }) => field))}
      ${updates && loading(feature)}
      readonly form = create${Stem}Form(${formArguments});
      readonly save = ${formsOf(feature).submission}(this.form, {
        ${following(feature)}
        send: ${send(feature)},
        success: ${text(`${names.Label} saved.`).code},
        ${apiNames(feature)}
        ${envelope(feature)}
      });
    }
  `;
}

function loading({ names, modes, sources, recordKey }: Feature): string {
  const whenEditing = `() => (this.editing ? this.${recordKey.name}() : undefined)`;
  const input = modes.length > 1 ? whenEditing : `this.${recordKey.name}`;
  return `readonly ${names.one} = query(inject(${sources.form}), { input: ${input} });`;
}

function following(feature: Feature): Fragment {
  const { Stem, one } = feature.names;
  return (
    showsEntity(feature) &&
    code`
      follow: () => {
        const ${one} = this.${one}.value();
        return ${one} && to${Stem}FormValue(${one});
      },
    `
  );
}

function send(feature: Feature): string {
  const { modes } = feature;
  if (!modes.includes('onUpdate')) return `(value) => ${create(feature)}`;
  const prefilled = showsEntity(feature);
  if (!modes.includes('onCreate')) {
    return `(${prefilled ? '_, changed' : 'value'}) => ${update(feature)}`;
  }
  return `(${commas('value', prefilled && 'changed')}) => this.editing ? ${update(feature)} : ${create(feature)}`;
}

function create(feature: Feature): string {
  const draft = `${requestFunction(feature, 'onCreate').name}(value)`;
  const nested = `{ ...this.parent(), ...${draft} }`;
  return `this.create.run(${feature.parents.length > 0 ? nested : draft})`;
}

/** The edit lays what the user changed over the latest record, and so undoes nobody else's change. */
function update(feature: Feature): string {
  const { names, recordKey } = feature;
  const { name, takesEntity } = requestFunction(feature, 'onUpdate');
  const prefilled = showsEntity(feature);
  const values = prefilled ? `{ ...to${names.Stem}FormValue(latest), ...changed }` : 'value';
  return code`
    this.update.run({
      ${recordKey.name}: this.${recordKey.name}(),
      edit: (${(prefilled || takesEntity) && 'latest'}) => ${name}(${commas(values, takesEntity && 'latest')}),
    })
  `;
}

/** The API's names for the controls that are called otherwise, for its field errors. */
function apiNames({ inputs }: Feature): Fragment {
  const renamed = inputs
    .map(({ control, path }) => ({ control, sent: path.map(({ name }) => name).join('.') }))
    .filter(({ control, sent }) => control.toLowerCase() !== sent.replaceAll('_', '').toLowerCase())
    .map(({ control, sent }) => `${key(control)}: ${quote(sent)}`);
  return renamed.length > 0 && `apiNames: { ${commas(renamed)} },`;
}

/** What the requests wrap the fields in, which a server repeats in its field errors. */
function envelope({ api, modes }: Feature): Fragment {
  const requests = modes.map((mode) => api.endpoints[mode === 'onCreate' ? 'create' : 'update']);
  const keys = new Set(requests.flatMap(({ requestEnvelope }) => requestEnvelope ?? []));
  return keys.size > 0 && `envelope: ${quote([...keys].join('.'))},`;
}

import { code, commas, type Fragment, key, quote } from '../../../../../code';
import { titleField } from '../../../model/display';
import type { Feature } from '../../../model/feature';
import { formNeeds } from '../../../model/rules';
import { text } from '../../../model/text';
import { lookupMembers } from '../../entry/lookup';
import { formsOf } from '../../kits';
import { parentChecks, parentGuards } from '../parent-checks';
import { keyMember, parentMember } from '../route-members';
import { showsEntity } from './form-file';
import { releasedFollowing, releasedSend } from './released-update';
import { requestFunction } from './requests';

export function formUseCases({ names, modes, sources }: Feature): string[] {
  const writes = modes.map((mode) => `${mode === 'onCreate' ? 'Create' : 'Update'}${names.Stem}`);
  return sources.form ? [sources.form, ...writes] : writes;
}

export function formViewModel(feature: Feature): string {
  const { names, modes, inputs, idParam } = feature;
  const { Stem, one } = names;
  const [creates, updates] = [modes.includes('onCreate'), modes.includes('onUpdate')];
  const guards = parentGuards(feature);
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
      ${parentChecks(feature, creates ? 'parent' : 'key', { strict: true })}
      ${creates && `private readonly create = command(${commas(`inject(Create${Stem})`, guards)});`}
      ${updates && `private readonly update = command(${commas(`inject(Update${Stem})`, guards)});`}

      ${creates && updates && editing}
      ${lookupMembers(inputs.map(({ field }) => field))}
      ${updates && loading(feature)}
      readonly form = create${Stem}Form(${formArguments});
      readonly save = ${formsOf(feature).submission}(this.form, {
        ${following(feature)}
        send: ${send(feature)},
        ${naming(feature)}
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
  if (feature.hasReleasedUpdate) return releasedFollowing(feature);
  return code`
    ${feature.modes.includes('onUpdate') && `record: this.${one}.value,`}
    ${showsEntity(feature) && `follow: to${Stem}FormValue,`}
  `;
}

/** What a message calls the input, if its save fails after the page has gone. */
function naming(feature: Feature): Fragment {
  const title = titleField(feature);
  const input = feature.inputs.find(({ field }) => field === title);
  return input && `name: (value) => value.${input.control},`;
}

function send(feature: Feature): string {
  const { modes, idempotent } = feature;
  if (!modes.includes('onUpdate'))
    return `(${idempotent ? 'value, _changed, save' : 'value'}) => ${create(feature)}`;
  if (feature.hasReleasedUpdate) return releasedSend(feature, modes.length > 1 && create(feature));
  if (!modes.includes('onCreate')) return `(_value, _changed, save) => ${update(feature)}`;
  return `(value, _changed, save) => this.editing ? ${update(feature)} : ${create(feature)}`;
}

function create(feature: Feature): string {
  const own = `${requestFunction(feature, 'onCreate').name}(value)`;
  const draft = feature.parents.length > 0 ? `{ ...this.parent(), ...${own} }` : own;
  const keyed = `{ draft: ${draft}, idempotencyKey: save.idempotencyKey() }`;
  return `this.create.run(${feature.idempotent ? keyed : draft})`;
}

function update(feature: Feature): string {
  const { name } = feature.recordKey;
  const edit = `save.edit(${requestFunction(feature, 'onUpdate').name})`;
  return `this.update.run({ ${name}: this.${name}(), ...${edit} })`;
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

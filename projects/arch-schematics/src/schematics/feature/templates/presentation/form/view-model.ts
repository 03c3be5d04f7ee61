import { code, commas, type Fragment, member, paragraphs } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import type { Mode } from '../../../model/fields';
import { controlKind, hasRows } from '../../../model/inputs';
import { transfer } from '../page';
import { capitalized, formTakesEntity } from './controls';
import { requestFunction } from './requests';

/** Whether saving a new entity leads to its own page, rather than back to the list. */
export function opensCreated({ modes, sources, api }: Feature): boolean {
  return (
    modes.includes('onCreate') && Boolean(sources.detail) && api.endpoints.create.reply !== 'none'
  );
}

export function formUseCases({ names, modes, sources }: Feature): string[] {
  const writes = modes.map((mode) => `${mode === 'onCreate' ? 'Create' : 'Update'}${names.Stem}`);
  return sources.form ? [sources.form, ...writes] : writes;
}

export function formViewModel(feature: Feature): string {
  const { names, id, modes, usesHttp, api } = feature;
  const { Stem, one } = names;
  const [creates, updates] = [modes.includes('onCreate'), modes.includes('onUpdate')];
  const opens = opensCreated(feature);
  const commands = [creates && 'this.create', updates && 'this.update'].filter(
    (name) => name !== false,
  );
  const command = (name: string, useCase: string, onSuccess: string): string => code`
    private readonly ${name} = command(inject(${useCase}${Stem}), {
      onSuccess: ${onSuccess},
      onFailure: (failure) => this.reject(failure),
    });
  `;
  // A server that nobody has described may answer with an empty body, and has saved all the same.
  const created =
    usesHttp && !api.endpoints.create.reply ? `created: ${names.Entity} | null` : 'created';
  const onCreated = opens
    ? `(${created}) => this.finish(${member('created', id.name, { optional: created !== 'created' })})`
    : '() => this.finish()';

  return code`
    export type ${Stem}FormEvent = { type: 'invalid' } | { type: 'saved'${opens && `; createdId: ${id.itemType} | undefined`} };

    @Injectable()
    export class ${Stem}FormViewModel extends ViewModel {
      private readonly appStatus = inject(AppStatus);
      ${updates && `private readonly id = routeParam('${names.stem}Id');`}
      ${creates && command('create', 'Create', onCreated)}
      ${updates && command('update', 'Update', '() => this.finish()')}
      private readonly messages = liveData<string[]>([]);
      private saved = false;

      readonly events = uiEvents<${Stem}FormEvent>();
      ${creates && updates && 'readonly editing = computed(() => this.id() !== undefined);'}
      ${updates && loading(feature)}
      readonly form = ${formTakesEntity(feature) ? `computed(() => create${Stem}Form(this.${one}.value()))` : `signal(create${Stem}Form()).asReadonly()`};
      readonly saving = computed(() => ${commands.map((name) => `${name}.isLoading()`).join(' || ')});
      readonly problems = this.messages.asReadonly();

      save(): void {
        // A second click must not make a second request, however soon the first one is answered.
        if (this.saving() || this.saved) {
          return;
        }
        const form = this.form();
        this.messages.set([]);
        form.markAllAsTouched();
        // This drops the server's last messages, which only the server can check again.
        Object.values(form.controls).forEach((control) => control.updateValueAndValidity());
        if (form.invalid) {
          this.events.emit({ type: 'invalid' });
          return;
        }
        ${send(feature)}
      }

      ${listEditing(feature)}

      hasUnsavedInput(): boolean {
        return this.form().dirty && !this.saved;
      }

      override canLeave(): boolean {
        // A save that is under way finishes even after the page has gone.
        return this.saving() || !this.hasUnsavedInput() || confirm('Discard your changes?');
      }

      private finish(${opens && `createdId?: ${id.itemType}`}): void {
        this.saved = true;
        this.appStatus.success('${names.Label} saved.');
        this.events.emit({ type: 'saved'${opens && ', createdId'} });
      }

      private reject(failure: Failure): void {
        this.messages.set([failure.message, ...showServerErrors(this.form(), failure)]);
        this.events.emit({ type: 'invalid' });
      }
    }
  `;
}

function loading(feature: Feature): string {
  const { names, id, modes, sources } = feature;
  const asNumber =
    modes.length > 1
      ? '() => (this.editing() ? Number(this.id()) : undefined)'
      : '() => Number(this.id())';
  const options = commas(
    `input: ${id.itemType === 'number' ? asNumber : 'this.id'}`,
    transfer(feature, 'form'),
  );
  return `readonly ${names.one} = query(inject(${sources.form}), { ${options} });`;
}

function send(feature: Feature): string {
  const {
    names: { one },
    modes,
  } = feature;
  const request = (mode: Mode): string => {
    const { name, takesEntity } = requestFunction(feature, mode);
    return `${name}(${commas('form', takesEntity && one)})`;
  };
  const create = (): string => `void this.create.run(${request('onCreate')});`;
  if (!modes.includes('onUpdate')) return create();
  return code`
    const ${one} = this.${one}.value();
    if (${one}) {
      void this.update.run({ ${one}, changes: ${request('onUpdate')} });
    } ${modes.includes('onCreate') && `else {\n${create()}\n}`}
  `;
}

function listEditing({ inputs }: Feature): Fragment {
  const lists = inputs.filter(hasRows);
  const add = lists.map(
    (input) => code`
      addTo${capitalized(input)}(): void {
        this.form().controls.${input.control}.push(create${capitalized(input)}Row());
      }
    `,
  );
  const remove = code`
    removeRow(list: FormArray, index: number): void {
      list.removeAt(index);
      list.markAsDirty();
    }
  `;
  const toggle = code`
    toggle<T>(control: FormControl<T[]>, option: T): void {
      const others = control.value.filter((entry) => entry !== option);
      control.setValue(control.value.includes(option) ? others : [...others, option]);
      control.markAsDirty();
      control.markAsTouched();
    }
  `;
  const hasChoices = inputs.some(({ field }) => controlKind(field) === 'choices');
  return paragraphs(add, lists.length > 0 && remove, hasChoices && toggle);
}

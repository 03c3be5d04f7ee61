import { code, commas, type Fragment, member, paragraphs } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { controlKind, hasRows } from '../../../model/inputs';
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
  const { Stem } = names;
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
      ${formMember(feature)}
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

      ${formTakesEntity(feature) && following(feature)}

      /** Unlike a command's callbacks, this goes on after the page has gone. */
      private async announce(saving: Promise<Result<unknown>>): Promise<void> {
        if ((await saving).ok) {
          this.appStatus.success('${names.Label} saved.');
        }
      }

      private finish(${opens && `createdId?: ${id.itemType}`}): void {
        this.saved = true;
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
    formTakesEntity(feature) && `onSuccess: (${names.one}) => this.follow(${names.one})`,
  );
  return `readonly ${names.one} = query(inject(${sources.form}), { ${options} });`;
}

function formMember(feature: Feature): string {
  const { Stem, Entity, one, label } = feature.names;
  if (!formTakesEntity(feature)) return `readonly form = signal(create${Stem}Form()).asReadonly();`;
  return code`
    /** Made from the first ${label} only, so that a refresh loses no input. */
    readonly form = linkedSignal<${Entity} | undefined, ${Stem}Form>({
      source: this.${one}.value,
      computation: (${one}, previous) => (previous?.source ? previous.value : create${Stem}Form(${one})),
    }).asReadonly();
  `;
}

function following({ names: { Stem, Entity, one } }: Feature): string {
  return code`
    private follow(${one}: ${Entity}): void {
      refresh${Stem}Form(this.form(), ${one});
    }
  `;
}

function send(feature: Feature): string {
  const { names, id, modes } = feature;
  const create = (): string =>
    `void this.announce(this.create.run(${requestFunction(feature, 'onCreate').name}(form.getRawValue())));`;
  if (!modes.includes('onUpdate')) return create();
  return code`
    const id = this.id();
    if (id !== undefined) {
      void this.announce(this.update.run({ ${id.itemType === 'number' ? 'id: Number(id)' : 'id'}, edit: to${names.Stem}Edit(form) }));
    } ${modes.includes('onCreate') && `else {\n${create()}\n}`}
  `;
}

function listEditing({ inputs }: Feature): Fragment {
  const lists = inputs.filter(hasRows);
  const add = lists.map(
    (input) => code`
      addTo${capitalized(input)}(): void {
        const list = this.form().controls.${input.control};
        list.push(create${capitalized(input)}Row());
        list.markAsDirty();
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

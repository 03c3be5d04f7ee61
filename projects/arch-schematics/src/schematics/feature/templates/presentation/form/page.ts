import { code, paragraphs } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import type { Input } from '../../../model/inputs';
import { loadFailure, pageComponent } from '../page';
import { fieldMarkup, optionsName } from './field-markup';
import { opensCreated } from './view-model';

export function formPage(feature: Feature): string {
  const { names, inputs } = feature;
  const enums = inputs.filter(({ field }) => field.valuesName);
  const invalid = `[aria-invalid="true"]${inputs.some(({ field }) => field.list) ? ', fieldset.invalid' : ''}`;
  const target = opensCreated(feature)
    ? "createdId === undefined ? ['..'] : ['..', createdId]"
    : "['..']";

  const members = code`
    private readonly router = inject(Router);
    private readonly route = inject(ActivatedRoute);
    private readonly injector = inject(Injector);
    private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

    protected readonly vm = inject(${names.Stem}FormViewModel);
    protected readonly errorOf = errorOf;
    ${enums.map((input) => `protected readonly ${optionsName(input)} = ${input.field.valuesName};`)}

    constructor() {
      this.vm.events.listen((event) => {
        if (event.type === 'saved') {
          this.leave(${opensCreated(feature) && 'event.createdId'});
        } else {
          this.focusFirstError();
        }
      });
    }

    protected warnBeforeUnload(event: BeforeUnloadEvent): void {
      if (this.vm.hasUnsavedInput()) {
        event.preventDefault();
      }
    }

    private leave(${opensCreated(feature) && `createdId?: ${feature.id.itemType}`}): void {
      void this.router.navigate(${target}, { relativeTo: this.route, replaceUrl: true });
    }

    private focusFirstError(): void {
      afterNextRender(() => this.host.querySelector<HTMLElement>('${invalid}')?.focus(), { injector: this.injector });
    }
  `;
  return pageComponent(feature, 'form', {
    template: formTemplate(feature),
    members,
    host: "{ '(window:beforeunload)': 'warnBeforeUnload($event)' }",
  });
}

export function formTemplate(feature: Feature): string {
  const { names, modes, inputs } = feature;
  const both = modes.length > 1;
  const edits = modes.includes('onUpdate');
  const [create, edit] = [`New ${names.label}`, `Edit ${names.label}`];
  const inItsMode = (input: Input): string => {
    const markup = fieldMarkup(feature, input);
    if (!both || (input.onCreate !== 'omitted' && input.onUpdate !== 'omitted')) return markup;
    return `@if (${input.onCreate === 'omitted' ? '' : '!'}vm.editing()) {\n${markup}\n}`;
  };

  const form = code`
    @let form = vm.form();

    <h1>${both ? `{{ vm.editing() ? '${edit}' : '${create}' }}` : edits ? edit : create}</h1>

    <form [formGroup]="form" (ngSubmit)="vm.save()">
      ${paragraphs(inputs.map(inItsMode))}

      <div class="problem" role="alert">
        @for (problem of vm.problems(); track $index) {
          <p>{{ problem }}</p>
        }
      </div>

      <div class="actions">
        <button type="submit" class="primary">Save</button>
        <a class="button" routerLink="..">Cancel</a>
        <span role="status">{{ vm.saving() ? 'Saving…' : '' }}</span>
      </div>
    </form>
  `;
  if (!edits) return form;
  return code`
    @if (${both && 'vm.editing() && '}!vm.${names.one}.value() && !vm.hasUnsavedInput()) {
      <ng-container *archAsync="vm.${names.one}; failure: failed" />
    } @else {
      ${form}
    }

    ${loadFailure(feature, '../..')}
  `;
}

import { code, member, paragraphs } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { controlKind, hasRows, type Input } from '../../../model/inputs';
import { onlyWhen, requiredWhen } from '../../../model/rules';
import { formsOf, uiOf } from '../../kits';
import { lookupOf } from '../../relations/lookup';
import { labelsOf, optionsOf } from '../labels';
import { loadFailure, pageComponent } from '../page';

export function formPage(feature: Feature): string {
  const { names, id } = feature;
  const backToOwner = code`
    this.vm.save.saved.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  `;
  const hasId = `${member('saved', id.name, { optional: true })} !== undefined`;
  const isNew = feature.modes.length > 1 ? `!this.vm.editing && ${hasId}` : hasId;
  const onToCreated = code`
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const path = ${isNew} ? ['..', ${member('saved', id.name)}] : ['..'];
      void this.router.navigate(path, { relativeTo: this.route, replaceUrl: true });
    });
  `;
  return pageComponent(feature, 'form', {
    template: formTemplate(feature),
    privates: code`
      private readonly router = inject(Router);
      private readonly route = inject(ActivatedRoute);
    `,
    viewModel: `${names.Stem}FormViewModel`,
    methods: code`
      constructor() {
        ${opensCreated(feature) ? onToCreated : backToOwner}
      }
    `,
  });
}

export function formTemplate(feature: Feature): string {
  const { names, modes, inputs } = feature;
  const ui = uiOf(feature);
  const form = code`
    <h1>${heading(feature)}</h1>

    <form ${formsOf(feature).formAttributes}>
      ${paragraphs(inputs.map((input) => inItsMode(feature, input)))}

      <arch-problems [of]="vm.save" />

      <div class="arch-actions">
        ${ui.button('Save', 'type="submit"', 'primary')}
        ${ui.link('Cancel', 'routerLink=".."')}
        <span role="status">{{ vm.save.isSaving() ? 'Saving…' : '' }}</span>
      </div>
    </form>
  `;
  if (!modes.includes('onUpdate')) return form;

  const isMissing = `!vm.${names.one}.value() && !vm.save.hasUnsavedInput()`;
  return code`
    @if (${modes.length > 1 ? `vm.editing && ${isMissing}` : isMissing}) {
      <ng-container *archAsync="vm.${names.one}; failure: failed" />
    } @else {
      ${form}
    }

    ${loadFailure(feature, '../..')}
  `;
}

/** Whether saving a new entity leads to its own page, rather than back to the list. */
function opensCreated({ modes, sources, api }: Feature): boolean {
  return modes.includes('onCreate') && !!sources.detail && api.endpoints.create.reply !== 'none';
}

function heading({ names, modes }: Feature): string {
  const headings = { onCreate: `New ${names.label}`, onUpdate: `Edit ${names.label}` };
  if (modes.length === 1) return headings[modes[0]];
  return `{{ vm.editing ? '${headings.onUpdate}' : '${headings.onCreate}' }}`;
}

function inItsMode(feature: Feature, input: Input): string {
  const markup = fieldMarkup(feature, input);
  const mode = onlyWhen(feature, input);
  const condition = mode === 'editing' ? 'vm.editing' : '!vm.editing';
  return mode ? `@if (${condition}) {\n${markup}\n}` : markup;
}

function fieldMarkup(feature: Feature, input: Input): string {
  const { field, label } = input;
  const forms = formsOf(feature);
  const kind = controlKind(field);
  return uiOf(feature).field({
    field,
    kind,
    label,
    isOptional: kind !== 'checkbox' && requiredWhen(feature, input) === 'never',
    binding: forms.binding(input),
    control: forms.control(input),
    native: forms.native,
    rowBinding: hasRows(input) ? forms.rowBinding : undefined,
    options: optionsOf(field),
    labels: labelsOf(field),
    lookup: lookupOf(field),
  });
}

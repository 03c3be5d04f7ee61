import { code, member, paragraphs } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { controlKind, hasRows, type Input } from '../../../model/inputs';
import { onlyWhen, requiredWhen } from '../../../model/rules';
import { text } from '../../../model/text';
import { lookupOf } from '../../entry/lookup';
import { formsOf, frameOf, uiOf } from '../../kits';
import { labelsOf, optionsOf } from '../labels';
import { backLink, loadState, pageComponent } from '../page';
import { conflictMarkup } from './conflict';
import { underParents } from '../parent-checks';

export function formPage(feature: Feature): string {
  const { names, id } = feature;
  const frame = frameOf(feature);
  const backToOwner = code`
    this.vm.save.saved.listen(() => {
      ${frame.leaving.to("['..']")}
    });
  `;
  const isNew =
    feature.modes.length > 1 ? '!this.vm.editing && id !== undefined' : 'id !== undefined';
  const onToCreated = code`
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const id = ${member(`(saved as Partial<${names.Entity}> | undefined)`, id.name, { optional: true })};
      const path = ${isNew} ? ['..', id] : ['..'];
      ${frame.leaving.to('path')}
    });
  `;
  return pageComponent(feature, 'form', {
    template: formTemplate(feature),
    privates: frame.leaving.members,
    viewModel: `${names.Stem}FormViewModel`,
    methods: code`
      constructor() {
        ${opensCreated(feature) ? onToCreated : backToOwner}
      }
    `,
  });
}

export function formTemplate(feature: Feature): string {
  const content = underParents(feature, 'form', formContent(feature), 'vm.save.hasUnsavedInput()');
  return frameOf(feature).page({ title: heading(feature), leadsUp: true }, content);
}

function formContent(feature: Feature): string {
  const { names, modes, inputs } = feature;
  const ui = uiOf(feature);
  const form = code`
    ${frameOf(feature).unlessInBar(`<h1>${heading(feature)}</h1>`)}

    <form ${formsOf(feature).formAttributes}>
      ${paragraphs(inputs.map((input) => inItsMode(feature, input)))}

      <arch-problems [of]="vm.save" />

      <div class="${ui.classes.actions}">
        ${ui.button(text('Save').content, 'type="submit"', 'primary')}
        ${ui.link(text('Cancel').content, frameOf(feature).linkUp)}
        <span role="status">{{ vm.save.isSaving() ? ${text('Saving…').expression} : '' }}</span>
      </div>
    </form>
  `;
  if (!modes.includes('onUpdate')) return form;

  const isMissing = `!vm.${names.one}.value() && !vm.save.hasUnsavedInput()`;
  return code`
    @if (${modes.length > 1 ? `vm.editing && ${isMissing}` : isMissing}) {
      ${backLink(feature, '../..')}
      ${loadState(feature)}
    } @else {
      ${form}
    }
  `;
}

/** Whether saving a new entity leads to its own page, rather than back to the list. */
function opensCreated({ modes, sources, api }: Feature): boolean {
  return modes.includes('onCreate') && !!sources.detail && api.endpoints.create.reply !== 'none';
}

function heading({ names, modes }: Feature): string {
  const headings = { onCreate: text(`New ${names.label}`), onUpdate: text(`Edit ${names.label}`) };
  if (modes.length === 1) return headings[modes[0]].content;
  return `{{ vm.editing ? ${headings.onUpdate.expression} : ${headings.onCreate.expression} }}`;
}

function inItsMode(feature: Feature, input: Input): string {
  const markup = code`
    ${fieldMarkup(feature, input)}
    ${conflictMarkup(feature, input)}
  `;
  const mode = onlyWhen(feature, input);
  const condition = mode === 'editing' ? 'vm.editing' : '!vm.editing';
  return mode ? `@if (${condition}) {\n${markup}\n}` : markup;
}

function fieldMarkup(feature: Feature, input: Input): string {
  const { field, label } = input;
  const forms = formsOf(feature);
  const kind = controlKind(field);
  const required = requiredWhen(feature, input);
  return uiOf(feature).field({
    field,
    kind,
    label: text(label),
    id: input.control,
    isOptional: kind !== 'checkbox' && required === 'never',
    isAlwaysRequired: required === 'always',
    requiredMark: forms.requiredMark?.(field, required),
    rowRequiredMark: forms.requiredMark?.(field, 'always'),
    binding: forms.binding(input),
    control: forms.control(input),
    native: forms.native,
    rowBinding: hasRows(input) ? forms.rowBinding : undefined,
    options: optionsOf(field),
    labels: labelsOf(field),
    lookup: lookupOf(field),
  });
}

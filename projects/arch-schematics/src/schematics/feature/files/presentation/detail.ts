import { code, commas, type Fragment, templateAttribute } from '../../../../code';
import { detailPaths, isProse } from '../../model/display';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';
import { labelOf } from '../../model/inputs';
import { operationsOf } from '../../model/operations';
import { text } from '../../model/text';
import { lookupMembers } from '../entry/lookup';
import { frameOf, uiOf } from '../kits';
import {
  actionButton,
  actionFailure,
  actionMembers,
  actionServices,
  actionStatus,
  removals,
} from './actions';
import { backLink, loadState, pageComponent, transfer } from './page';
import { parentChecks, underParents } from './parent-checks';
import { keyMember } from './route-members';
import { shownTitle, shownValue, valueAt } from './value';

export function detailViewModel(feature: Feature): string {
  const { names, sources, recordKey } = feature;
  const options = commas(`input: this.${recordKey.name}`, transfer(feature, 'detail'));
  return code`
    @Injectable()
    export class ${names.Stem}DetailViewModel extends ViewModel {
      ${actionServices(feature)}
      ${keyMember(feature)}

      ${parentChecks(feature, 'key')}
      ${lookupMembers(detailPaths(feature).flat())}
      readonly ${names.one} = query(inject(${sources.detail}), { ${options} });
      ${actionMembers(feature)}
    }
  `;
}

export function detailPage(feature: Feature): string {
  const frame = frameOf(feature);
  const leaving = {
    privates: frame.leaving.members,
    methods: code`
      constructor() {
        this.vm.events.listen(() => {
          ${frame.leaving.to("['..']")}
        });
      }
    `,
  };
  return pageComponent(feature, 'detail', {
    template: detailTemplate(feature),
    viewModel: `${feature.names.Stem}DetailViewModel`,
    ...(removals(feature).length > 0 && leaving),
  });
}

export function detailTemplate(feature: Feature): string {
  const bar = { title: text(feature.names.Label).content, hasOwnHeading: true, leadsUp: true };
  return frameOf(feature).page(bar, underParents(feature, 'detail', detailContent(feature)));
}

function detailContent(feature: Feature): string {
  const { names, id, parents, specName } = feature;
  const { classes } = uiOf(feature);
  const referrers = `<arch-related ${templateAttribute('to', specName)} [key]="${valueAt(feature, [id])}" />`;
  const deletedBy = removals(feature).map(({ command }) => `vm.${command}`);

  return code`
    ${backLink(feature, '..')}

    ${loadState(feature, deletedBy)}

    <ng-container *archAsync="vm.${names.one}; let ${names.one}; loading: null; failure: null">
      <div class="${classes.heading}">
        <h1>${shownTitle(feature)}</h1>
        ${buttons(feature)}
      </div>

      ${operationsOf(feature, 'action').map((action) => actionFailure(feature, action))}

      <dl class="${classes.details}">
        ${detailPaths(feature).map((path) => row(feature, path))}
      </dl>

      ${parents.length === 0 && referrers}
    </ng-container>
  `;
}

function buttons(feature: Feature): Fragment {
  const ui = uiOf(feature);
  const actions = operationsOf(feature, 'action');
  const isEditable = feature.modes.includes('onUpdate');
  return (
    (isEditable || actions.length > 0) &&
    code`
      <div class="${ui.classes.actions}">
        ${actions.map((action) => actionStatus(feature, action))}
        ${isEditable && ui.link(text('Edit').content, 'routerLink="edit"')}
        ${actions.map((action) => actionButton(feature, action))}
      </div>
    `
  );
}

function row(feature: Feature, path: readonly Field[]): string {
  const field = path[path.length - 1];
  return code`
    <dt>${text(labelOf(path)).content}</dt>
    <dd ${isProse(field) && !field.list && `class="${uiOf(feature).classes.prose}"`}>${shownValue(feature, path)}</dd>
  `;
}

import { code, commas, type Fragment, templateAttribute, templateText } from '../../../../code';
import { detailPaths } from '../../model/display';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';
import { labelOf } from '../../model/inputs';
import { frameOf, uiOf } from '../kits';
import { lookupMembers } from '../entry/lookup';
import { backLink, loadFailure, pageComponent, transfer } from './page';
import { keyMember } from './route-members';
import { shownTitle, shownValue, valueAt } from './value';

export function detailViewModel(feature: Feature): string {
  const { names, has, sources, recordKey } = feature;
  const options = commas(`input: this.${recordKey.name}`, transfer(feature, 'detail'));
  const forDeleting = code`
    private readonly appStatus = inject(AppStatus);
    private readonly ask = confirmation();
  `;
  const deleting = code`
    readonly events = uiEvents<'deleted'>();
    readonly remove = command(inject(Delete${names.Stem}), {
      concurrency: 'drop',
      onSuccess: () => this.events.emit('deleted'),
    });

    async delete${names.Stem}(): Promise<void> {
      const agreed = await this.ask({
        title: 'Delete this ${names.label}?',
        message: 'This cannot be undone.',
        accept: 'Delete',
        danger: true,
      });
      // Unlike a callback, this goes on after the page has gone.
      if (agreed && (await this.remove.run(this.${recordKey.name}())).ok) {
        this.appStatus.success('${names.Label} deleted.');
      }
    }
  `;
  return code`
    @Injectable()
    export class ${names.Stem}DetailViewModel extends ViewModel {
      ${has.delete && forDeleting}
      ${keyMember(feature)}

      ${lookupMembers(detailPaths(feature).flat())}
      readonly ${names.one} = query(inject(${sources.detail}), { ${options} });
      ${has.delete && deleting}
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
    ...(feature.has.delete && leaving),
  });
}

export function detailTemplate(feature: Feature): string {
  const bar = { title: feature.names.Label, hasOwnHeading: true, leadsUp: true };
  return frameOf(feature).page(bar, detailContent(feature));
}

function detailContent(feature: Feature): string {
  const { names, has, id, parents, specName } = feature;
  const removeFailure = code`
    @if (vm.remove.failure(); as failure) {
      <p class="arch-problem" role="alert">{{ failure.message }}</p>
    }
  `;
  const referrers = `<arch-related ${templateAttribute('to', specName)} [key]="${valueAt(feature, [id])}" />`;
  // A deleted entity is "not found" at once, while the router may take longer to leave.
  const failed = has.delete ? "vm.remove.status() === 'success' ? null : failed" : 'failed';

  return code`
    ${backLink(feature, '..')}

    <ng-container *archAsync="vm.${names.one}; let ${names.one}; failure: ${failed}">
      <div class="arch-heading">
        <h1>${shownTitle(feature)}</h1>
        ${actions(feature)}
      </div>

      ${has.delete && removeFailure}

      <dl class="arch-details">
        ${detailPaths(feature).map((path) => row(feature, path))}
      </dl>

      ${parents.length === 0 && referrers}
    </ng-container>

    ${loadFailure(feature)}
  `;
}

function actions(feature: Feature): Fragment {
  const { names, has, modes } = feature;
  const ui = uiOf(feature);
  const isEditable = modes.includes('onUpdate');
  return (
    (isEditable || has.delete) &&
    code`
      <div class="arch-actions">
        ${has.delete && `<span role="status">{{ vm.remove.isLoading() ? 'Deleting…' : '' }}</span>`}
        ${isEditable && ui.link('Edit', 'routerLink="edit"')}
        ${has.delete && ui.button('Delete', `type="button" (click)="vm.delete${names.Stem}()"`)}
      </div>
    `
  );
}

function row(feature: Feature, path: readonly Field[]): string {
  const { type, list } = path[path.length - 1];
  const isProse = type === 'text' && !list;
  return code`
    <dt>${templateText(labelOf(path))}</dt>
    <dd ${isProse && 'class="arch-prose"'}>${shownValue(feature, path)}</dd>
  `;
}

import { code, commas, templateText } from '../../../../code';
import { detailPaths } from '../../model/display';
import type { Feature } from '../../model/feature';
import { labelOf } from '../../model/inputs';
import { loadFailure, pageComponent, transfer } from './page';
import { shownTitle, shownValue, valueAt } from './value';

export function detailViewModel(feature: Feature): string {
  const { names, id, has, sources } = feature;
  const input = id.itemType === 'number' ? '() => Number(this.id())' : 'this.id';
  const remove = code`
    readonly events = uiEvents<'deleted'>();
    readonly remove = command(inject(Delete${names.Stem}), {
      concurrency: 'drop',
      onSuccess: () => this.events.emit('deleted'),
    });

    async delete${names.Stem}(id: ${id.itemType}): Promise<void> {
      // Unlike a callback, this goes on after the page has gone.
      if ((await this.remove.run(id)).ok) {
        this.appStatus.success('${names.Label} deleted.');
      }
    }
  `;
  return code`
    @Injectable()
    export class ${names.Stem}DetailViewModel extends ViewModel {
      ${has.delete && 'private readonly appStatus = inject(AppStatus);'}
      private readonly id = routeParam('${names.stem}Id');

      readonly ${names.one} = query(inject(${sources.detail}), { ${commas(`input: ${input}`, transfer(feature, 'detail'))} });
      ${has.delete && remove}
    }
  `;
}

export function detailPage(feature: Feature): string {
  const vm = `protected readonly vm = inject(${feature.names.Stem}DetailViewModel);`;
  const withDelete = code`
    private readonly router = inject(Router);
    private readonly route = inject(ActivatedRoute);
    private readonly injector = inject(Injector);

    ${vm}

    constructor() {
      this.vm.events.listen(() => {
        void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
      });
    }

    protected ask(dialog: HTMLDialogElement): void {
      dialog.showModal();
      pauseWhileOpen(dialog, { injector: this.injector });
    }
  `;
  return pageComponent(feature, 'detail', {
    template: detailTemplate(feature),
    members: feature.has.delete ? withDelete : vm,
  });
}

export function detailTemplate(feature: Feature): string {
  const { names, has, modes } = feature;
  const editable = modes.includes('onUpdate');
  const actions = code`
    <div class="actions">
      ${has.delete && `<span role="status">{{ vm.remove.isLoading() ? 'Deleting…' : '' }}</span>`}
      ${editable && '<a class="button" routerLink="edit">Edit</a>'}
      ${has.delete && '<button type="button" (click)="ask(confirmation)">Delete</button>'}
    </div>
  `;
  const removeFailure = code`
    @if (vm.remove.failure(); as failure) {
      <p class="problem" role="alert">{{ failure.message }}</p>
    }
  `;
  const rows = detailPaths(feature).map(
    (path) => code`
      <dt>${templateText(labelOf(path))}</dt>
      <dd${path.at(-1)?.type === 'text' && !path.at(-1)?.list && ' class="prose"'}>${shownValue(feature, path)}</dd>
    `,
  );
  // A deleted entity is "not found" at once, while the router may take longer to leave.
  const failed = has.delete ? "vm.remove.status() === 'success' ? null : failed" : 'failed';

  return code`
    <a routerLink="..">Back to ${names.labels}</a>

    <ng-container *archAsync="vm.${names.one}; let ${names.one}; failure: ${failed}">
      <div class="heading">
        <h1>${shownTitle(feature)}</h1>
        ${(editable || has.delete) && actions}
      </div>

      ${has.delete && removeFailure}

      <dl>
        ${rows}
      </dl>

      ${has.delete && confirmation(feature)}
    </ng-container>

    ${loadFailure(feature)}
  `;
}

function confirmation(feature: Feature): string {
  const { names, id } = feature;
  return code`
    <dialog #confirmation aria-labelledby="${names.kebab}-question">
      <h2 id="${names.kebab}-question">Delete this ${names.label}?</h2>
      <p>This cannot be undone.</p>
      <div class="actions">
        <button type="button" (click)="confirmation.close()">Cancel</button>
        <button type="button" class="danger" (click)="confirmation.close(); vm.delete${names.Stem}(${valueAt(feature, [id])})">
          Delete
        </button>
      </div>
    </dialog>
  `;
}

import { code } from '../../../../code';
import type { Feature } from '../../model/feature';
import { controlKind } from '../../model/inputs';
import { text } from '../../model/text';
import { formsOf, uiOf } from '../kits';
import { firstPage } from './list/page';
import { pageComponent } from './page';

// Without a list to show, the first page offers what is left: a new entity, or one opened by its id.

export function homePage(feature: Feature): string {
  const opening = {
    privates: code`
      private readonly router = inject(Router);
      private readonly route = inject(ActivatedRoute);
    `,
    methods: code`
      /** With false, Angular prevents the default, which is safe for a replayed event too. */
      protected open(form: HTMLFormElement): false {
        const id = (new FormData(form).get('id') as string).trim();
        void this.router.navigate(['.', id], { relativeTo: this.route });
        return false;
      }
    `,
  };
  const titled = { methods: `protected readonly title = ${text(feature.names.Labels).code};` };
  return pageComponent(feature, 'home', {
    template: homeTemplate(feature),
    ...(feature.sources.detail ? opening : titled),
  });
}

export function homeTemplate(feature: Feature): string {
  const { id, sources } = feature;
  const ui = uiOf(feature);
  const box = {
    field: id,
    kind: controlKind(id),
    label: text(id.label),
    id: 'id',
    isOptional: false,
  };
  const opener = code`
    <form #form method="dialog" (submit)="open(form)">
      ${ui.field({ ...box, native: formsOf(feature).native, binding: 'name="id" required' })}
      <div class="${ui.classes.actions}">
        ${ui.button(text('Open').content, 'type="submit"')}
      </div>
    </form>
  `;
  // A class without any member is one that linters object to.
  return firstPage(feature, sources.detail ? { content: opener } : { title: '{{ title }}' });
}

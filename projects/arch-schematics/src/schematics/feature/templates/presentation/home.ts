import { code, templateText } from '../../../../code';
import type { Feature } from '../../model/feature';
import { listHeading } from './list';
import { pageComponent } from './page';

// Without a list to show, the first page offers what is left: a new entity, or one opened by its id.

export function homePage(feature: Feature): string {
  const lookup = code`
    private readonly router = inject(Router);
    private readonly route = inject(ActivatedRoute);

    protected open(submit: Event, id: string): void {
      submit.preventDefault();
      void this.router.navigate(['.', id.trim()], { relativeTo: this.route });
    }
  `;
  return pageComponent(feature, 'home', {
    template: homeTemplate(feature),
    members: feature.sources.detail ? lookup : '',
  });
}

export function homeTemplate(feature: Feature): string {
  const { names, id, sources } = feature;
  const lookup = code`
    <form (submit)="open($event, lookup.value)">
      <div class="field">
        <label for="${names.kebab}-lookup">${templateText(id.label)}</label>
        <input #lookup id="${names.kebab}-lookup" type="${id.itemType === 'number' ? 'number' : 'text'}" required />
      </div>
      <div class="actions">
        <button type="submit">Open</button>
      </div>
    </form>
  `;
  return code`
    ${listHeading(feature)}

    ${sources.detail && lookup}
  `;
}

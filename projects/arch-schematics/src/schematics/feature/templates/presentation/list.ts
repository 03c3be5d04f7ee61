import { code, commas, member, templateText } from '../../../../code';
import { columnFields, isUnbroken, titleField } from '../../model/display';
import type { Feature } from '../../model/feature';
import { pageComponent, retryMarkup, transfer } from './page';
import { shownTitle, shownValue, valueAt } from './value';

export function listViewModel(feature: Feature): string {
  const { names, id, paged, sources } = feature;
  const options = commas(
    paged && `key: (${names.one}) => ${member(names.one, id.name)}`,
    transfer(feature, 'list'),
  );
  return code`
    @Injectable()
    export class ${names.Stem}ListViewModel extends ViewModel {
      readonly ${names.many} = ${paged ? 'pager' : 'query'}(inject(${sources.list})${options && `, { ${options} }`});
    }
  `;
}

export function listPage(feature: Feature): string {
  return pageComponent(feature, 'list', {
    template: listTemplate(feature),
    members: `protected readonly vm = inject(${feature.names.Stem}ListViewModel);`,
  });
}

export function listTemplate(feature: Feature): string {
  const { many, labels } = feature.names;
  const whole = code`
    <div *archAsync="vm.${many}; let ${many}; empty: empty; failure: failed">
      ${table(feature, many)}
    </div>
  `;
  const paged = code`
    <arch-paged-list [pager]="vm.${many}" [empty]="empty" [failure]="failed">
      ${table(feature, `vm.${many}.items()`)}
    </arch-paged-list>
  `;
  return code`
    ${listHeading(feature)}

    ${feature.paged ? paged : whole}

    <ng-template #empty>
      <p class="empty">No ${labels} yet.</p>
    </ng-template>

    <ng-template #failed let-failure let-retry="retry">
      ${retryMarkup}
    </ng-template>
  `;
}

export function listHeading({ names, modes }: Feature): string {
  return code`
    <div class="heading">
      <h1>${names.Labels}</h1>
      ${modes.includes('onCreate') && `<a class="button primary" routerLink="new">New ${names.label}</a>`}
    </div>
  `;
}

function table(feature: Feature, items: string): string {
  const columns = columnFields(feature);
  const id = valueAt(feature, [feature.id]);
  const title = shownTitle(feature);
  return code`
    <table>
      <thead>
        <tr>
          ${[titleField(feature), ...columns].map(({ label }) => `<th scope="col">${templateText(label)}</th>`)}
        </tr>
      </thead>
      <tbody>
        @for (${feature.names.one} of ${items}; track ${id}) {
          <tr>
            <td>${feature.sources.detail ? `\n<a [routerLink]="['.', ${id}]">${title}</a>\n` : title}</td>
            ${columns.map((field) => `<td${isUnbroken(field) ? ' class="unbroken"' : ''}>${shownValue(feature, [field])}</td>`)}
          </tr>
        }
      </tbody>
    </table>
  `;
}

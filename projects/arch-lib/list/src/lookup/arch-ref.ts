import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { listTexts } from '../list-texts';
import type { Lookup, RecordId } from './lookup-types';

/**
 * Shows the record that an id refers to by its name, as a link if the lookup has one. `key` may
 * also be a list of ids, or empty.
 *
 * @example
 * <arch-ref [lookup]="vm.projects" [key]="ticket.projectId" />
 */
@Component({
  selector: 'arch-ref',
  imports: [RouterLink],
  template: `
    @for (ref of refs(); track $index) {
      @if (ref.link) {
        <a [routerLink]="ref.link" [class.arch-unnamed]="!ref.isNamed">{{ ref.text }}</a>
      } @else {
        <span [class.arch-unnamed]="!ref.isNamed">{{ ref.text }}</span>
      }
      @if (!$last) {
        <ng-container>{{ ', ' }}</ng-container>
      }
    }
  `,
  host: { class: 'arch-ref' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchRef<Id extends RecordId> {
  readonly lookup = input.required<Lookup<Id>>();
  readonly key = input.required<NoInfer<Id> | readonly NoInfer<Id>[] | null | undefined>();

  private readonly texts = listTexts();

  protected readonly refs = computed(() => {
    const lookup = this.lookup();
    const ids = ([this.key() ?? []].flat() as Id[]).filter((id) => id !== '');
    return ids.map((id) => {
      const [name, status] = [lookup.nameOf(id), lookup.statusOf(id)];
      return {
        text: name ?? (status === 'loading' ? '…' : this.texts().unnamed(String(id))),
        isNamed: name !== undefined,
        link: status === 'missing' ? undefined : lookup.linkOf(id),
      };
    });
  });
}

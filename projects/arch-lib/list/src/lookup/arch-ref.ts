import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  input,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { listTexts } from '../list-texts';
import type { Lookup, RecordId } from './lookup-types';

/**
 * Shows the record that an id refers to by its name, as a link if the lookup has one. `key` may
 * also be a list of ids, or empty. A record that could not be loaded gets a button to try again.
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
    @if (failed(); as records) {
      <ng-container>{{ ' ' }}</ng-container>
      <button
        class="arch-retry"
        type="button"
        [attr.aria-label]="texts().retryFor(records)"
        [textContent]="texts().retry"
        (click)="retry()"
      ></button>
    }
  `,
  host: { class: 'arch-ref' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchRef<Id extends RecordId> {
  readonly lookup = input.required<Lookup<Id>>();
  readonly key = input.required<NoInfer<Id> | readonly NoInfer<Id>[] | null | undefined>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly ids = computed(() =>
    ([this.key() ?? []].flat() as Id[]).filter((id) => id !== ''),
  );

  protected readonly texts = listTexts();
  protected readonly refs = computed(() => {
    const lookup = this.lookup();
    return this.ids().map((id) => ({
      text: lookup.labelOf(id),
      isNamed: lookup.nameOf(id) !== undefined,
      link: lookup.statusOf(id) === 'missing' ? undefined : lookup.linkOf(id),
    }));
  });
  protected readonly failed = computed(() =>
    this.ids()
      .filter((id) => this.lookup().whyMissing(id) === 'failed')
      .map((id) => this.texts().unnamed(String(id)))
      .join(', '),
  );

  /** The button goes while the name loads, so the focus waits on the host for what comes of it. */
  protected retry(): void {
    const { host, injector } = this;
    host.tabIndex = -1;
    host.focus();
    this.lookup().retry();
    const waiting = afterRenderEffect(
      () => {
        if (this.ids().some((id) => this.lookup().statusOf(id) === 'loading')) return;
        waiting.destroy();
        if (host.ownerDocument.activeElement === host)
          (host.querySelector('button') ?? host.querySelector('a'))?.focus();
      },
      { injector },
    );
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  NgZone,
  signal,
  type TemplateRef,
} from '@angular/core';
import { AppStatus, type StatusMessage } from 'arch-lib';
import { Outlet } from './outlet';

export interface StatusLabels {
  readonly loading: string;
  readonly dismiss: string;
}

/** The context of a `message` template. */
export interface StatusMessageContext {
  $implicit: StatusMessage;
  dismiss: () => void;
}

/**
 * Shows the loading state and the messages of `AppStatus`. Put one in the app's shell.
 *
 * @example
 * <arch-status [labels]="{ loading: 'Lädt', dismiss: 'Schließen' }" />
 */
@Component({
  selector: 'arch-status',
  imports: [Outlet],
  templateUrl: './arch-status.html',
  styleUrl: './arch-status.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchStatus {
  /** How long an info or success message stays, in milliseconds. Others stay until dismissed. */
  readonly duration = input(6000);
  readonly labels = input<Partial<StatusLabels>>();
  readonly loading = input<TemplateRef<unknown>>();
  readonly message = input<TemplateRef<StatusMessageContext>>();

  protected readonly status = inject(AppStatus);
  protected readonly texts = computed(() => ({
    loading: 'Loading',
    dismiss: 'Dismiss',
    ...this.labels(),
  }));
  private readonly shown = signal<readonly StatusMessageContext[]>([]);
  /** Both stay in the page, because a screen reader only announces changes to a region it knows. */
  protected readonly regions = computed(() => [
    {
      live: 'polite',
      entries: this.shown().filter(({ $implicit }) => $implicit.level !== 'error'),
    },
    {
      live: 'assertive',
      entries: this.shown().filter(({ $implicit }) => $implicit.level === 'error'),
    },
  ]);

  private readonly zone = inject(NgZone);
  private readonly timers = new Map<StatusMessageContext, ReturnType<typeof setTimeout>>();

  constructor() {
    this.status.listen((message) => this.show(message));
    inject(DestroyRef).onDestroy(() => this.timers.forEach((timer) => clearTimeout(timer)));
  }

  /** A message that is being pointed at or has the focus does not vanish. */
  protected hold(entry: StatusMessageContext): void {
    clearTimeout(this.timers.get(entry));
    this.timers.delete(entry);
  }

  protected countDown(entry: StatusMessageContext): void {
    this.hold(entry);
    const { level } = entry.$implicit;
    const duration = this.duration();
    if (level === 'warning' || level === 'error' || !Number.isFinite(duration)) return;
    // Outside the zone, so that a message does not keep a zone.js app from becoming stable.
    this.timers.set(
      entry,
      this.zone.runOutsideAngular(() => setTimeout(entry.dismiss, duration)),
    );
  }

  private show(message: StatusMessage): void {
    const entry: StatusMessageContext = {
      $implicit: message,
      dismiss: () => {
        this.hold(entry);
        this.shown.update((entries) => entries.filter((other) => other !== entry));
      },
    };
    // A repeat replaces its twin, so that a failing poll does not fill the screen.
    this.shown()
      .find(({ $implicit }) => isTwin($implicit, message))
      ?.dismiss();
    if (message.withdrawn?.aborted) return;
    message.withdrawn?.addEventListener('abort', entry.dismiss);
    this.shown.update((entries) => [...entries, entry]);
    this.countDown(entry);
  }
}

/** Two with one text may have different actions, of which neither must be lost. */
function isTwin(a: StatusMessage, b: StatusMessage): boolean {
  return a.level === b.level && a.text === b.text && a.action === b.action;
}

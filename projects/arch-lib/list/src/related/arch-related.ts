import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ErrorHandler,
  inject,
  input,
  PendingTasks,
  signal,
  type Type,
  untracked,
} from '@angular/core';
import { RELATED, type RelatedSection } from './provide-related';

/**
 * Loads and shows each component that `provideRelated` has for `to`, and gives it `key`.
 *
 * @example
 * <arch-related to="project" [key]="project.id" />
 */
@Component({
  selector: 'arch-related',
  imports: [NgComponentOutlet],
  template: `
    @for (component of components(); track component) {
      <ng-container *ngComponentOutlet="component; inputs: { key: key() }" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchRelated {
  readonly to = input.required<string>();
  readonly key = input.required<unknown>();

  protected readonly components = signal<readonly Type<unknown>[]>([]);

  private readonly errorHandler = inject(ErrorHandler);

  constructor() {
    const provided = inject(RELATED, { optional: true }) ?? [];
    const pendingTasks = inject(PendingTasks);
    effect((onCleanup) => {
      const sections = provided.filter(({ to }) => to === this.to());
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      this.components.set([]);
      untracked(() =>
        pendingTasks.run(async () => {
          const loaded = await Promise.all(sections.map((section) => this.load(section)));
          if (isWanted) this.components.set([...new Set(loaded.flat())]);
        }),
      );
    });
  }

  /** A chunk that cannot be had costs only its own section. */
  private async load({ load }: RelatedSection): Promise<Type<unknown>[]> {
    try {
      const loaded = await load();
      return ['default' in loaded ? loaded.default : loaded];
    } catch (error) {
      this.errorHandler.handleError(error);
      return [];
    }
  }
}

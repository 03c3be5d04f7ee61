import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { StateHistory } from 'arch-lib/devtools';
import { Icon } from '../ui/icon';
import { describe } from './describe';

const STEPS_SHOWN = 3;

@Component({
  selector: 'app-time-travel',
  imports: [Icon],
  template: `
    @let position = history.position();
    @let total = history.entries().length;
    <section aria-labelledby="time-travel">
      <h3>
        <span id="time-travel">Time travel</span> <small>Step {{ position }} of {{ total }}</small>
      </h3>
      <div class="controls">
        <button
          type="button"
          class="btn round"
          aria-label="Step back"
          [attr.aria-disabled]="position === 0"
          (click)="history.back()"
        >
          <app-icon name="left" />
        </button>
        <input
          #slider
          type="range"
          aria-label="Step"
          [max]="total"
          [value]="position"
          (input)="history.goTo(slider.valueAsNumber)"
        />
        <button
          type="button"
          class="btn round"
          aria-label="Step forward"
          [attr.aria-disabled]="position === total"
          (click)="history.forward()"
        >
          <app-icon name="right" />
        </button>
      </div>
      <ol class="plain-list">
        @for (step of steps(); track step.id) {
          <li class="name" [attr.aria-current]="step.position === position ? 'step' : null">
            {{ step.label }} <small>{{ step.detail }}</small>
          </li>
        } @empty {
          <li class="muted">Search, fill the basket or check out, then step back.</li>
        }
      </ol>
    </section>
  `,
  styleUrl: './section.css',
  styles: `
    ol {
      margin-top: 0.5rem;
    }

    .name {
      height: 2.375rem;
      padding: 0.125rem 0.625rem;
      border-left: 2px solid var(--line);
    }

    [aria-current] {
      border-color: var(--accent);
      background: color-mix(in srgb, var(--accent) 8%, var(--surface));
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimeTravel {
  protected readonly history = inject(StateHistory);

  /** The steps around the present one, newest first. */
  protected readonly steps = computed(() => {
    const end = Math.max(this.history.position() + 1, STEPS_SHOWN);
    return this.history
      .entries()
      .slice(0, end)
      .map((entry, index) => ({ ...entry, position: index + 1 }))
      .slice(-STEPS_SHOWN)
      .map((step) => ({ ...step, detail: describe(step.action ?? step.change?.next) }))
      .reverse();
  });
}

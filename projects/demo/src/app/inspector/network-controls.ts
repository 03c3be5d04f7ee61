import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { type Failures, Network } from './network';

@Component({
  selector: 'app-network-controls',
  template: `
    <section aria-labelledby="network">
      <h3 id="network">Network</h3>
      <div class="controls">
        <label for="latency" class="caption">Latency</label>
        <input
          #latency
          id="latency"
          type="range"
          max="3000"
          step="100"
          [value]="network.latency()"
          [attr.aria-valuetext]="network.latency() + ' milliseconds'"
          (input)="network.latency.set(latency.valueAsNumber)"
        />
        <span class="amount">{{ network.latency() }} ms</span>
      </div>
      <div class="controls" role="radiogroup" aria-labelledby="failures">
        <span id="failures" class="caption">Failures</span>
        <div class="options">
          @for (choice of choices; track choice.value) {
            <label class="chip">
              <input
                type="radio"
                name="failures"
                [checked]="network.failures() === choice.value"
                (change)="network.failures.set(choice.value)"
              />
              {{ choice.label }}
            </label>
          }
        </div>
      </div>
      <label class="controls">
        <input
          #uneven
          type="checkbox"
          [checked]="network.isUneven()"
          (change)="network.isUneven.set(uneven.checked)"
        />
        Uneven latency, so that replies overtake
      </label>
    </section>
  `,
  styleUrl: './section.css',
  styles: `
    .caption,
    .amount {
      flex: none;
      width: 3.75rem;
    }

    .amount {
      font-variant-numeric: tabular-nums;
      text-align: end;
    }

    .options {
      gap: 0.25rem;
    }

    .chip {
      padding: 0.25rem 0.75rem;
      font-size: 0.8125rem;
    }

    [type='checkbox'] {
      margin: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NetworkControls {
  protected readonly network = inject(Network);
  protected readonly choices: readonly { value: Failures; label: string }[] = [
    { value: 'none', label: 'None' },
    { value: 'writes', label: 'Writes' },
    { value: 'half', label: 'Half' },
    { value: 'all', label: 'All' },
  ];
}

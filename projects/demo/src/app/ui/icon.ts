import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

const PATHS = {
  alert: 'M12 4 2.5 20h19zM12 10v4m0 3v.01',
  bag: 'M5 8h14l1 12H4zM9 11V7a3 3 0 0 1 6 0v4',
  chart: 'M4 4v16h16M9 16v-4m4 4V8m4 8v-6',
  check: 'm5 13 4 4L19 7',
  close: 'M6 6l12 12M18 6 6 18',
  heart: 'M12 20c-5-3.5-9-7-9-11a4.7 4.7 0 0 1 9-2 4.7 4.7 0 0 1 9 2c0 4-4 7.5-9 11z',
  left: 'm14 6-6 6 6 6',
  minus: 'M6 12h12',
  plus: 'M6 12h12M12 6v12',
  pulse: 'M3 12h4l3-7 4 14 3-7h4',
  right: 'm10 6 6 6-6 6',
  search: 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0m12 5 5 5',
};

@Component({
  selector: 'app-icon',
  template: '<svg viewBox="0 0 24 24" aria-hidden="true"><path [attr.d]="path()" /></svg>',
  styles: `
    :host {
      display: inline-flex;
      flex: none;
      fill: none;
    }

    svg {
      width: 1.2em;
      height: 1.2em;
      stroke: currentColor;
      stroke-width: 1.8;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly name = input.required<keyof typeof PATHS>();
  protected readonly path = computed(() => PATHS[this.name()]);
}

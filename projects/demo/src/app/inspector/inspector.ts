import { DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, ElementRef, inject, output } from '@angular/core';
import { Icon } from '../ui/icon';
import { Activity } from './activity';
import { CacheEntries } from './cache-entries';
import { NetworkControls } from './network-controls';
import { TimeTravel } from './time-travel';

@Component({
  selector: 'app-inspector',
  imports: [CacheEntries, DecimalPipe, Icon, NetworkControls, TimeTravel],
  templateUrl: './inspector.html',
  styleUrls: ['./section.css', './states.css', './inspector.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'complementary',
    'aria-label': 'Inspector',
    tabindex: '-1',
    '(keydown.escape)': 'closed.emit()',
  },
})
export class Inspector {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly activity = inject(Activity);
  readonly closed = output();

  focus(): void {
    this.host.focus();
  }
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AboutViewModel } from './about-view-model';

@Component({
  selector: 'app-about-page',
  templateUrl: './about-page.html',
  host: { class: 'arch-page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AboutPage {
  protected readonly vm = inject(AboutViewModel);
}

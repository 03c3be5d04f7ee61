import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { ArchStatus } from 'arch-lib/ui';
import { filter, skip } from 'rxjs';
import { Inspector } from './inspector/inspector';
import { Basket } from './shop/basket';
import { ConfirmDialog } from './ui/confirm-dialog';
import { Icon } from './ui/icon';

@Component({
  selector: 'app-root',
  imports: [ArchStatus, ConfirmDialog, Icon, Inspector, RouterLink, RouterLinkActive, RouterOutlet],
  templateUrl: './app.html',
  styleUrl: './app.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.inspecting]': 'isInspecting()' },
})
export class App {
  private readonly injector = inject(Injector);
  private readonly main = viewChild.required<ElementRef<HTMLElement>>('main');
  private readonly inspector = viewChild(Inspector);

  protected readonly basket = inject(Basket);
  protected readonly isInspecting = signal(matchMedia('(width >= 75rem)').matches);

  constructor() {
    inject(Router)
      .events.pipe(
        filter((event) => event instanceof NavigationEnd),
        skip(1),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.afterRender(() => this.focusPage()));
  }

  protected toggleInspector(): void {
    this.isInspecting.update((isOpen) => !isOpen);
    this.afterRender(() => this.inspector()?.focus());
  }

  /** Takes the keyboard to a new page, unless the page has placed the focus itself. */
  private focusPage(): void {
    const main = this.main().nativeElement;
    if (!main.contains(document.activeElement)) main.focus({ preventScroll: true });
  }

  private afterRender(work: () => void): void {
    afterNextRender(work, { injector: this.injector });
  }
}

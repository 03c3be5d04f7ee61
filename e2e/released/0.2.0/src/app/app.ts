import { Component, signal } from '@angular/core';
import { RouterOutlet, RouterLink, RouterLinkActive } from '@angular/router';
import { ArchStatus } from 'arch-lib/ui';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, ArchStatus, RouterLink, RouterLinkActive],
  templateUrl: './app.html',
  styleUrl: './app.css',
})
export class App {
  protected readonly title = signal('shop');
}

import { Component, signal } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { ArchStatus } from 'arch-lib/ui';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, ArchStatus],
  templateUrl: './app.html',
  styleUrl: './app.css',
})
export class App {
  protected readonly title = signal('shop');
}

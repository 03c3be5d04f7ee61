import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideArch } from 'arch-lib';
import { ArchStatus } from 'arch-lib/ui';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, ArchStatus],
  template: '<router-outlet /><arch-status />',
})
export class App {}

void bootstrapApplication(App, { providers: [provideRouter([]), provideArch()] });

import { provideHttpClient } from '@angular/common/http';
import { type ApplicationConfig, Component, type Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';

/** Set by the build. Without it the app has nothing of Angular's but what the page needs. */
declare const ROUTED: boolean;

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: '<a routerLink="/">Home</a><router-outlet />',
})
class Shell {}

export function start(page: Type<unknown>, providers: ApplicationConfig['providers'] = []): void {
  void (ROUTED
    ? bootstrapApplication(Shell, {
        providers: [provideRouter([{ path: '', component: page }]), provideHttpClient(), providers],
      })
    : bootstrapApplication(page, { providers }));
}

import { Component, createComponent, inject, Injectable, type Provider } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideRouter, type Route, Router, RouterOutlet } from '@angular/router';
import { liveData, provideArch, provideViewModel, ViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { check, type Workload } from './workload';

@Injectable()
class Model extends ViewModel {
  readonly title = liveData('Lamps');
  readonly rows = liveData(Array.from({ length: 10 }, (_, index) => index));
}

const providers: Provider[] = [provideViewModel(Model)];
const template = `
  <h1>{{ model.title() }}</h1>
  @for (row of model.rows(); track row) {
    <p>{{ row }}</p>
  }
`;

@Component({ selector: 'app-scoped', template })
class ScopedPage {
  protected readonly model = inject(Model);
}

@Component({ selector: 'app-providing', template, providers })
class ProvidingPage {
  protected readonly model = inject(Model);
}

@Component({ selector: 'app-shell', imports: [RouterOutlet], template: '<router-outlet />' })
class Shell {}

/** An app of its own, so that the plain one has nothing of the scoped one's routing. */
async function appWith(
  route: (path: string) => Route,
  isWhole: boolean,
): Promise<(path: string) => Promise<void>> {
  const routes = provideRouter(['a', 'b'].map(route));
  const app = await createApplication({ providers: [routes, provideArch()] });
  const shell = createComponent(Shell, { environmentInjector: app.injector });
  const element = document.body.appendChild(shell.location.nativeElement as Element);
  const router = app.injector.get(Router);
  app.attachView(shell.hostView);
  app.tick();
  return async (path) => {
    const before = element.lastElementChild;
    await router.navigateByUrl(path, { skipLocationChange: !isWhole });
    app.tick();
    check(element.lastElementChild === before, false);
    check(element.lastElementChild?.childElementCount, 11);
    if (isWhole) check(element.getBoundingClientRect().height > 0, true);
  };
}

const backAndForth =
  (route: (path: string) => Route, isWhole: boolean): Workload =>
  () => {
    const ready = appWith(route, isWhole);
    let visits = 0;
    return async (times) => {
      const show = await ready;
      for (let done = 0; done < times; done++) await show(visits++ % 2 ? '/a' : '/b');
    };
  };

/** A whole navigation also has the browser's share: a history entry, and the new page's layout. */
export const navigations = (isWhole: boolean): Record<string, Workload> => ({
  'component providers': backAndForth((path) => ({ path, component: ProvidingPage }), isWhole),
  'scoped routes': backAndForth(
    (path) => scopedRoute({ path, providers, component: ScopedPage }),
    isWhole,
  ),
});

import { TestBed } from '@angular/core/testing';
import { UrlTree, provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { flush } from 'arch-lib/testing';
import { aboutPath } from './about-path';

describe('AboutPage', () => {
  async function open(link: UrlTree): Promise<HTMLElement> {
    const route = { path: 'about', loadChildren: () => import('./about-page.routes') };
    TestBed.configureTestingModule({ providers: [provideRouter([route])] });
    const harness = await RouterTestingHarness.create(link.toString());
    await flush();
    return harness.fixture.nativeElement as HTMLElement;
  }

  it('opens from its link', async () => {
    const page = await open(aboutPath.link());

    expect(page.querySelector('h1')?.textContent).toBe('About');
  });
});

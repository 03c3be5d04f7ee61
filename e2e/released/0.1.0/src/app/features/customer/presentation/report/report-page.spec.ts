import { TestBed } from '@angular/core/testing';
import { UrlTree, provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { flush } from 'arch-lib/testing';
import { reportPath } from './report-path';

describe('ReportPage', () => {
  async function open(link: UrlTree): Promise<HTMLElement> {
    const route = { path: 'customers/report', loadChildren: () => import('./report-page.routes') };
    TestBed.configureTestingModule({ providers: [provideRouter([route])] });
    const harness = await RouterTestingHarness.create(link.toString());
    await flush();
    return harness.fixture.nativeElement as HTMLElement;
  }

  it('opens from its link', async () => {
    const page = await open(reportPath.link());

    expect(page.querySelector('h1')?.textContent).toBe('Report');
  });
});

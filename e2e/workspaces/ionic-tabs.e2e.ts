import { createIonicStarter } from '../kits/kit-apps';
import { expect, serveApp, test } from '../support';

/** As in Ionic's tabs starter. */
const starter = {
  'src/app/app.routes.ts': `import { Routes } from '@angular/router';
    export const routes: Routes = [{ path: '', loadChildren: () => import('./tabs.routes').then((m) => m.routes) }];`,
  'src/app/tabs.routes.ts': `import { Routes } from '@angular/router';
    import { HomePage, TabsPage } from './tabs.page';
    export const routes: Routes = [
      { path: 'tabs', component: TabsPage, children: [
        { path: 'home', component: HomePage },
        { path: '', redirectTo: '/tabs/home', pathMatch: 'full' },
      ] },
      { path: '', redirectTo: '/tabs/home', pathMatch: 'full' },
    ];`,
  'src/app/tabs.page.ts': `import { Component } from '@angular/core';
    import { IonTabBar, IonTabButton, IonTabs } from '@ionic/angular';

    @Component({ selector: 'app-home', template: '<h1>Welcome</h1>' })
    export class HomePage {}

    @Component({ selector: 'app-tabs', imports: [IonTabs, IonTabBar, IonTabButton], templateUrl: './tabs.page.html' })
    export class TabsPage {}`,
  'src/app/tabs.page.html': `<ion-tabs><ion-tab-bar slot="bottom">
    <ion-tab-button tab="home" href="/tabs/home">Home</ion-tab-button>
    </ion-tab-bar></ion-tabs>`,
};

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

test(
  'a feature works inside Ionic’s tabs, with the button that is printed',
  { tag: '@slow' },
  async ({ page }) => {
    const app = await createIonicStarter({ angular: 21, flags: ['--zoneless=false'] });
    app.write(starter);
    const { output } = await app.ng('generate feature product');
    const [, file, button] = /<ion-tab-bar> in (\S+): (.*)/.exec(output)!;
    app.write({ [file]: (html) => html.replace('</ion-tab-bar>', `${button}$&`) });

    const top = page.locator('ion-tabs ion-router-outlet > .ion-page:not(.ion-page-hidden)');
    const expectPage = async (heading: string) => {
      await expect(top.getByRole('heading', { level: 1 })).toHaveText([heading]);
      await expect(page.locator('.ion-page-invisible')).toHaveCount(0);
    };
    const tab = (name: string) => page.getByRole('tab', { name });
    const site = await serveApp(await app.build('--configuration', 'development'));
    try {
      await page.goto(site.url);
      await tab('Products').tap();
      await expectPage('Products');
      await top.getByRole('link', { name: 'New product' }).tap();
      await expectPage('New product');
      await top.getByLabel('Name').fill('Lamp');
      await top.getByRole('button', { name: 'Save' }).tap();
      await expectPage('Lamp');

      await tab('Home').tap();
      await expectPage('Welcome');
      await tab('Products').tap();
      await expectPage('Lamp');
      await top.getByRole('button', { name: 'back' }).tap();
      await expectPage('Products');
      await expect(page).toHaveURL(`${site.url}/tabs/products`);
    } finally {
      await site.stop();
    }
  },
);

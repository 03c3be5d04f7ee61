import { Component, inject } from '@angular/core';
import {
  IonBackButton,
  IonButton,
  IonButtons,
  IonContent,
  IonHeader,
  IonTabBar,
  IonTabButton,
  IonTabs,
  IonTitle,
  IonToolbar,
} from '@ionic/angular';
import { provideViewModel } from 'arch-lib';
import {
  ComponentModel,
  injectNote,
  injectParams,
  injectPath,
  RouteModel,
  TeamModel,
} from './models';

@Component({
  selector: 'app-page',
  imports: [IonBackButton, IonButton, IonButtons, IonContent, IonHeader, IonTitle, IonToolbar],
  providers: [provideViewModel(ComponentModel)],
  template: `
    <ion-header>
      <ion-toolbar>
        <ion-buttons slot="start"><ion-back-button /></ion-buttons>
        <ion-title>{{ path }}</ion-title>
      </ion-toolbar>
    </ion-header>
    <ion-content>
      @for (params of readers; track $index) {
        <p>{{ path }} began with [{{ params.atFirst }}] and has [{{ params.now() }}]</p>
      }
      <ion-button (click)="routeModel?.ping?.run()">Ping</ion-button>
    </ion-content>
  `,
})
export class StackPage {
  readonly path = injectPath();
  readonly team = inject(TeamModel, { optional: true });
  readonly routeModel = inject(RouteModel, { optional: true });
  readonly readers = [
    ...(this.routeModel ? [this.routeModel.params] : []),
    inject(ComponentModel).params,
    injectParams(),
  ];
  private readonly note = injectNote('view');

  ionViewWillEnter() {
    this.note('willEnter');
  }
  ionViewDidEnter() {
    this.note('didEnter');
  }
  ionViewWillLeave() {
    this.note('willLeave');
  }
  ionViewDidLeave() {
    this.note('didLeave');
  }
}

@Component({
  selector: 'app-tabs',
  imports: [IonTabBar, IonTabButton, IonTabs],
  providers: [provideViewModel(ComponentModel)],
  template: `
    <ion-tabs>
      <ion-tab-bar slot="bottom">
        <ion-tab-button tab="mail">Mail</ion-tab-button>
        <ion-tab-button tab="news">News</ion-tab-button>
      </ion-tab-bar>
    </ion-tabs>
  `,
})
export class TabsPage {
  readonly models = [inject(RouteModel), inject(ComponentModel)];
}

@Component({ selector: 'app-blank', template: '<h1>Blank</h1>' })
export class BlankPage {}

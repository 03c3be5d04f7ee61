import { Component, inject, ViewEncapsulation } from '@angular/core';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { Noting } from './journal';

@Component({
  selector: 'app-shadowed',
  template: '<iframe title="In a shadow root" srcdoc="<p>Shadowed</p>"></iframe>',
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class ShadowedFrame {}

@Component({
  selector: 'app-frames',
  imports: [ShadowedFrame],
  template: `
    <h1>Frames</h1>
    <iframe title="In the document" srcdoc="<p>Open</p>"></iframe>
    <iframe title="Of another origin" sandbox srcdoc="<p>Foreign</p>"></iframe>
    <app-shadowed style="display: inline-block" />
  `,
})
export class FramePage {
  readonly vm = inject(Noting);
}

export const frameRoutes = [
  scopedRoute({ path: 'frames', component: FramePage, providers: [provideViewModel(Noting)] }),
];

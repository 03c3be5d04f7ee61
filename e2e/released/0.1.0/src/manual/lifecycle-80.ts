import { Component, signal } from '@angular/core';
import { ArchActive } from 'arch-lib';

@Component({ selector: 'app-reviews', template: '' })
export class Reviews {}

@Component({ imports: [ArchActive, Reviews], templateUrl: './lifecycle-80.html' })
export class Tabs {
  protected readonly tab = signal('reviews');
}

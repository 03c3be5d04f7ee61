import type { RouterFeatures } from '@angular/router';

/** Replaced for an Angular version that has more. */
export const routerFeatures: RouterFeatures[] = [];

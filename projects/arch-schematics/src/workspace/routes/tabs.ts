import { type Template, templateOf, withoutComments } from '../app/templates';
import { hasPackage } from '../packages';
import { allTrails, type Trail } from './matching';
import { componentOf } from './route-tree';
import type { Router } from './router';

/** A component with `<ion-tabs>`, which shows the routes below it as tabs. */
export interface Tabs {
  /** Empty for the root component. */
  readonly trail: Trail;
  readonly template: Template;
}

/** The tabs of an Ionic app, if it has just one set of them. */
export function findTabs({ app: { code, component }, routes }: Router): Tabs | undefined {
  if (!hasPackage(code.sources.project.tree, '@ionic/angular')) return undefined;
  const layouts = allTrails(routes).filter((trail) => trail.at(-1)?.children);
  const found = [[], ...layouts].flatMap((trail) => {
    const owner = trail.at(-1);
    const template = templateOf(code, owner ? componentOf(code, owner) : component);
    const hasTabs = template && /<ion-tabs[\s>]/.test(withoutComments(template.text));
    return hasTabs ? { trail, template } : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

import { code, commas, type Fragment, key, member } from '../../../../code';
import { camel } from '../../../../naming';
import { type Feature, keyFieldsOf, resolveTarget } from '../../model/feature';
import type { Field } from '../../model/fields';
import { converted } from '../../model/parents';
import { routeOf, type Target, withoutId } from '../../model/relations';
import { text } from '../../model/text';
import { pathNames } from '../entry/paths';
import { backLink } from './page';

// A nested record's pages are "not found" under a parent that does not exist.

type NestedPage = 'list' | 'detail' | 'form';
type Parent = Field & { readonly target: Target; readonly nestedTarget?: Target };

/** A ViewModel's check of each parent that is a feature. Its member `held` has their ids. */
export function parentChecks(
  feature: Feature,
  held: 'parent' | 'key',
  { strict = false } = {},
): Fragment {
  return parentsOf(feature).map((parent) => {
    const id = parent.nestedTarget
      ? `() => (${nestedKey(feature, parent.target, `this.${held}()`)})`
      : member(`${pathNames(feature).list}.signals().params`, parent.name);
    const given = commas(sourceOf(feature, parent.target), id, strict && '{ strict: true }');
    return `readonly ${checkOf(parent)} = parentCheck(${given});`;
  });
}

function nestedKey(feature: Feature, target: Target, held: string): string {
  const entries = keyFieldsOf(feature, target).map(
    ([theirs, ours]) => `${key(theirs.name)}: ${converted(member(held, ours.name), ours, theirs)}`,
  );
  return `{ ${commas(entries)} }`;
}

/** The options of a command that must not be sent once a parent has gone. */
export function parentGuards(feature: Feature): Fragment {
  const guards = parentsOf(feature).map((parent) => {
    const message = text(`The ${parent.target.names.label} no longer exists.`);
    return `this.${checkOf(parent)}.guard(${message.code})`;
  });
  return guards.length > 0 && `{ use: [${commas(guards)}] }`;
}

/** A page's content, which gives way to what there is to say about its parents, `unless` this holds. */
export function underParents(
  feature: Feature,
  page: NestedPage,
  content: string,
  unless?: string,
): string {
  const branches = parentsOf(feature).map((parent) => {
    const { label, Label } = parent.target.names;
    const notFound = text(`${Label} not found`).attribute('notFound');
    const heading = text(`The ${label} could not be loaded`).attribute('heading');
    return code`
      if (vm.${checkOf(parent)}.isBlocking()${unless && ` && !${unless}`}) {
        ${wayOut(feature, page)}
        <arch-load-state [of]="vm.${checkOf(parent)}" ${notFound} ${heading} />
      }
    `;
  });
  return branches.length > 0 ? `@${branches.join(' @else ')} @else {\n${content}\n}` : content;
}

/** A link to the list of the outermost parents. It is relative, so that the routes can move. */
function wayOut(feature: Feature, page: NestedPage): Fragment {
  const { parents, route, modes } = feature;
  const target = parents.at(0)?.target;
  if (!target || target.spec.layers?.includes('presentation') === false) return false;
  const [above] = route.split('/:');
  if (above.split('/').at(-1) !== routeOf(target.spec).split('/').at(-1)) return false;

  const depth = route.split('/').length - above.split('/').length;
  const link = (below: number): Fragment =>
    backLink(
      { ...feature, names: target.names },
      Array(depth + below)
        .fill('..')
        .join('/'),
    );
  if (page !== 'form') return link(page === 'list' ? 0 : 1);
  if (modes.length === 1) return link(modes[0] === 'onCreate' ? 1 : 2);
  return link(1) && code`@if (vm.editing) {\n${link(2)}\n} @else {\n${link(1)}\n}`;
}

function parentsOf({ parents }: Feature): Parent[] {
  return parents.flatMap((parent) => {
    const target = parent.target ?? parent.nestedTarget;
    return target ? [{ ...parent, target }] : [];
  });
}

function checkOf({ name }: Field): string {
  return `${camel(withoutId(name))}Check`;
}

/** A list may leave out a record that exists, so a read of the one is better where there is one. */
function sourceOf(feature: Feature, target: Target): string {
  const canRead = !target.isReleased && resolveTarget(feature, target).has.get;
  return canRead ? `inject(Get${target.names.Stem})` : `${target.names.lookup}()`;
}

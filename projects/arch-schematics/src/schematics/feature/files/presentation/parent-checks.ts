import { code, commas, type Fragment, member } from '../../../../code';
import { camel } from '../../../../naming';
import { type Feature, resolveTarget } from '../../model/feature';
import type { Field } from '../../model/fields';
import { type Target, withoutId } from '../../model/relations';
import { text } from '../../model/text';
import { pathNames } from '../entry/paths';

// A nested record's pages are "not found" under a parent that does not exist.

type Parent = Field & { readonly target: Target };

/** A ViewModel's check of each parent that is a feature. A form's is `strict`. */
export function parentChecks(feature: Feature, { strict = false } = {}): Fragment {
  return parentsOf(feature).map((parent) => {
    const id = member(`${pathNames(feature).list}.signals().params`, parent.name);
    const given = commas(sourceOf(feature, parent.target), id, strict && '{ strict: true }');
    return `readonly ${checkOf(parent)} = parentCheck(${given});`;
  });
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
export function underParents(feature: Feature, content: string, unless?: string): string {
  const branches = parentsOf(feature).map((parent) => {
    const { label, Label } = parent.target.names;
    const notFound = text(`${Label} not found`).attribute('notFound');
    const heading = text(`The ${label} could not be loaded`).attribute('heading');
    return code`
      if (vm.${checkOf(parent)}.isBlocking()${unless && ` && !${unless}`}) {
        <arch-load-state [of]="vm.${checkOf(parent)}" ${notFound} ${heading} />
      }
    `;
  });
  return branches.length > 0 ? `@${branches.join(' @else ')} @else {\n${content}\n}` : content;
}

function parentsOf({ parents }: Feature): Parent[] {
  return parents.filter((parent): parent is Parent => !!parent.target);
}

function checkOf({ name }: Field): string {
  return `${camel(withoutId(name))}Check`;
}

/** A list may leave out a record that exists, so a read of the one is better where there is one. */
function sourceOf(feature: Feature, target: Target): string {
  const canRead = !target.isReleased && resolveTarget(feature, target).has.get;
  return canRead ? `inject(Get${target.names.Stem})` : `${target.names.lookup}()`;
}

import type { Fragment } from '../../../../../code';
import type { ImportSigns } from '../import-signs';
import type { Stylesheet } from '../stylesheet';

/** What a page would put in a bar at its top. Every string is markup. */
export interface Bar {
  readonly title: string;
  /** Whether the content has an `<h1>` of its own, beside the title. */
  readonly hasOwnHeading?: boolean;
  /** Whether there is a page one level up to go back to. */
  readonly leadsUp?: boolean;
  readonly action?: { readonly label: string; readonly link: string };
}

/** What an app's shell expects around the content of every page, whichever controls are in it. */
export interface Frame {
  readonly imports: ImportSigns;
  /** The package of each name that it has a page import. */
  readonly symbols: ReadonlyMap<string, string>;
  readonly stylesheet?: Stylesheet;
  /** The `host` of a page's decorator. */
  readonly host: Fragment;
  /** The attributes of a link to the page one level up. */
  readonly linkUp: string;
  /** How a page that has done its work gives way to the one at a relative `path`. */
  readonly leaving: { readonly members: string; to(path: string): string };
  /** A page's whole template. */
  page(bar: Bar, content: string): string;
  /** The members that such a template needs. */
  members(template: string): Fragment;
  /** Content that only stands in for a bar: a heading, or a link back. */
  unlessInBar(markup: string): Fragment;
}

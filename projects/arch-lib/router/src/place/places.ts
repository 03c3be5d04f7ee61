import { PlatformLocation } from '@angular/common';
import { inject } from '@angular/core';

/** How the user left a generated page. */
export interface Place {
  readonly url: string;
  readonly isList: boolean;
  /** How far each element around the page was scrolled, innermost first. */
  readonly tops: readonly number[];
  /** How many rows each of its growing lists had. */
  readonly rows: readonly number[];
  /** For the form of a new child: the page that it was opened from, if not the children's list. */
  readonly opener?: string;
}

const STATE_KEY = 'archPlaces';
const MAX_PLACES = 100;

export function pathOf(url: string): string {
  return url.replace(/[?#].*/, '');
}

export function isBelow(url: string, other: string): boolean {
  const [path, above] = [pathOf(url), pathOf(other)];
  return path !== above && path.startsWith(above.replace(/\/?$/, '/'));
}

export function parentOf(url: string): string {
  return pathOf(url).replace(/\/[^/]*$/, '');
}

/** The places that the present user has been at. */
export class Places {
  private readonly location = inject(PlatformLocation);
  /** The latest comes last. */
  private readonly byUrl = new Map<string, Place>();

  at(url: string): Place | undefined {
    return this.byUrl.get(url);
  }

  note(place: Place): void {
    this.byUrl.delete(place.url);
    this.byUrl.set(place.url, place);
    if (this.byUrl.size > MAX_PLACES) this.byUrl.delete([...this.byUrl.keys()][0]);
  }

  clear(): void {
    this.byUrl.clear();
    this.saveFor('');
  }

  /** Where a link from one page up to another leads back to, if there is such a place. */
  wayBack(from: string, to: string): string | undefined {
    if (to !== pathOf(to) || !isBelow(from, to)) return undefined;
    const opener = to === parentOf(from) ? this.at(from)?.opener : undefined;
    return opener ?? this.listsAbove(from).get(to)?.url;
  }

  /**
   * Puts the ways back from a page into its history entry, for a reload. Unlike the tab's storage,
   * that is not found by the next user who signs in.
   */
  saveFor(url: string): void {
    const own = this.at(url);
    const places = [...this.listsAbove(url).values(), ...(own?.opener ? [own] : [])];
    const { [STATE_KEY]: saved, ...others } = this.state();
    if (!places.length && !saved) return;
    const state = places.length ? { ...others, [STATE_KEY]: places } : others;
    this.location.replaceState(state, '', this.location.href);
  }

  /** Takes up what the history entry that the app was loaded at has. */
  load(): void {
    const saved = this.state()[STATE_KEY];
    if (Array.isArray(saved)) for (const place of saved.filter(isPlace)) this.note(place);
  }

  /** The latest place of each, by its path. */
  private listsAbove(url: string): Map<string, Place> {
    const lists = [...this.byUrl.values()].filter((each) => each.isList && isBelow(url, each.url));
    return new Map(lists.map((each) => [pathOf(each.url), each]));
  }

  private state(): Record<string, unknown> {
    return { ...(this.location.getState() as object | null) };
  }
}

/** An entry outlives the version of the app that wrote it. */
function isPlace(value: unknown): value is Place {
  const { url, tops, rows } = { ...(value as Partial<Place> | null) };
  return typeof url === 'string' && Array.isArray(tops) && Array.isArray(rows);
}

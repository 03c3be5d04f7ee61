import { PlatformLocation } from '@angular/common';
import { inject } from '@angular/core';
import type { Exit } from './page-links';

/** How far down a page the user was. */
export interface Position {
  /** The key of its history entry, where the browser has those. */
  readonly entry?: string;
  /** How far each element around the page was scrolled, innermost first. */
  readonly tops: readonly number[];
  /** How many rows each of its growing lists had. */
  readonly rows: readonly number[];
}

/** How the user left a generated page. */
export interface Place extends Position {
  readonly url: string;
  readonly isList: boolean;
  /** The addresses of the lists that the user came down through. */
  readonly ways: readonly string[];
  readonly exit?: Exit;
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
  private readonly byEntry = new Map<string, Place>();
  /** The lists that the user is on, or has stayed below since. */
  private trail: readonly string[] = [];

  /** The place of a history entry, or else the latest at its address. */
  at(url: string, entry?: string): Place | undefined {
    const own = entry ? this.byEntry.get(entry) : undefined;
    return own?.url === url ? own : this.byUrl.get(url);
  }

  note(place: Place): void {
    putLast(this.byUrl, place.url, place);
    if (place.entry) putLast(this.byEntry, place.entry, place);
    this.trail = place.isList ? [...place.ways, place.url] : place.ways;
  }

  /** The user has come to a page, generated or not. */
  moveTo(url: string): void {
    this.trail = this.trail.filter((list) => isBelow(url, list));
  }

  ways(): readonly string[] {
    return this.trail;
  }

  clear(): void {
    this.byUrl.clear();
    this.byEntry.clear();
    this.trail = [];
    this.saveFor('');
  }

  /** Where a link from one page up to another leads back to, if there is such a place. */
  wayBack(from: string, to: string): string | undefined {
    if (to !== pathOf(to) || !isBelow(from, to)) return undefined;
    const place = this.at(from);
    const opener = to === parentOf(from) ? place?.opener : undefined;
    return opener ?? place?.ways.find((list) => pathOf(list) === to);
  }

  /**
   * Puts the ways back from a page into its history entry, for a reload. Unlike the tab's storage,
   * that is not found by the next user who signs in.
   */
  saveFor(url: string): void {
    const own = this.at(url);
    const lists = own?.ways.flatMap((list) => this.at(list) ?? []) ?? [];
    const places = own?.opener || lists.length ? [...lists, own] : [];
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

  private state(): Record<string, unknown> {
    return { ...(this.location.getState() as object | null) };
  }
}

function putLast(places: Map<string, Place>, key: string, place: Place): void {
  places.delete(key);
  places.set(key, place);
  if (places.size > MAX_PLACES) places.delete([...places.keys()][0]);
}

/** What is stored outlives the version of the app that wrote it. */
export function isPosition(value: unknown): value is Position {
  const { tops, rows } = { ...(value as Partial<Position> | null) };
  return Array.isArray(tops) && Array.isArray(rows);
}

function isPlace(value: unknown): value is Place {
  const { url, ways } = { ...(value as Partial<Place> | null) };
  return typeof url === 'string' && Array.isArray(ways) && isPosition(value);
}

import { HttpClient } from '@angular/common/http';
import { computed, inject, Injectable } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { command, ViewModel } from 'arch-lib';
import { routeParam, routeQueryParam } from 'arch-lib/router';

/** What the tests read: for each kind of witness, the hooks of each page by its path. */
const journal: Record<string, Record<string, string[]>> = { route: {}, component: {}, view: {} };
/** The paths of the pages that refuse to be left. */
const locked = new Set<string>();
Object.assign(window, { journal, locked });

export function injectPath() {
  return inject(ActivatedRoute)
    .snapshot.pathFromRoot.flatMap(({ url }) => url)
    .join('/');
}

export function injectNote(witness: string) {
  const path = injectPath();
  return (hook: string) => void (journal[witness][path] ??= []).push(hook);
}

export function injectParams() {
  const params = [
    routeParam('team', { optional: true }),
    routeParam('id', { optional: true }),
    routeQueryParam('q'),
  ];
  const now = computed(() => params.flatMap((param) => param() ?? []).join());
  return { now, atFirst: now() };
}

abstract class Witness extends ViewModel {
  readonly params = injectParams();
  protected abstract readonly note: (hook: string) => void;

  override onReady() {
    this.note('ready');
  }
  override onStart(cause: string) {
    this.note(`start:${cause}`);
  }
  override onStop(cause: string) {
    this.note(`stop:${cause}`);
  }
  override onResume() {
    this.note('resume');
  }
  override onPause() {
    this.note('pause');
  }
  override onDispose() {
    this.note('dispose');
  }
}

@Injectable()
export class RouteModel extends Witness {
  protected readonly note = injectNote('route');
  private readonly path = injectPath();
  private readonly http = inject(HttpClient);
  readonly ping = command(() => this.http.get('/api/ping'));

  override canLeave() {
    if (locked.has(this.path)) this.note('refused');
    return !locked.has(this.path);
  }
}

@Injectable()
export class ComponentModel extends Witness {
  protected readonly note = injectNote('component');
}

/** Of a route without a component. */
@Injectable()
export class TeamModel extends Witness {
  protected readonly note = injectNote('route');
}

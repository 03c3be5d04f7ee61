import {
  HttpClient,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { Component, DestroyRef, effect, inject, Injectable } from '@angular/core';
import { withExperimentalAutoCleanupInjectors } from '@angular/router';
import { command, defineScope, provideScope, provideViewModel, query } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { Observable, Subject } from 'rxjs';
import { Logging } from '../../../test/app';
import { Plain, startRouter } from '../../../test/routing';

let log: string[];
let replies: Subject<HttpResponse<string>>[];
let vm: Note;

@Injectable()
class Connection {
  readonly http = inject(HttpClient);
  readonly news = query(() => new Observable(() => () => log.push('read ended')));
  constructor() {
    inject(DestroyRef).onDestroy(() => log.push('connection closed'));
    effect((onCleanup) => onCleanup(() => log.push('effect ended')));
  }
}

@Injectable()
class Note extends Logging {
  private readonly connection = inject(Connection);
  readonly destroyRef = inject(DestroyRef);
  readonly save = command((text: string) => this.connection.http.put('/api/note', text));
}

@Component({ template: '' })
class NotePage {
  constructor() {
    vm = inject(Note);
  }
}

const services = [
  Connection,
  provideHttpClient(
    withInterceptors([
      ({ body }) => {
        log.push(`sent ${body as string}`);
        return replies[replies.push(new Subject()) - 1];
      },
    ]),
  ),
];
const note = (providers: unknown[] = []) =>
  scopedRoute({
    path: '',
    component: NotePage,
    providers: [provideViewModel(Note), providers as []],
  });

async function leaveWhile(route: object, write: () => unknown) {
  [log, replies] = [[], []];
  const routes = [
    { path: 'note', children: [route] },
    ...['out', 'on'].map((path) => ({ path, component: Plain })),
  ];
  const app = await startRouter(routes, [withExperimentalAutoCleanupInjectors()]);
  await app.go('/note');
  write();
  await app.go('/out');
  return app;
}

async function reply() {
  const subject = replies.at(-1)!;
  subject.next(new HttpResponse({ body: 'ok' }));
  subject.complete();
  await flush();
}

const saveTwice = () => ['a', 'b'].map((text) => vm.save.run(text));

it.each([
  ['its own route', note(services)],
  [
    'a scoped layout',
    scopedRoute({ path: '', component: Plain, providers: services, children: [note()] }),
  ],
  ['a shared scope', note([provideScope(defineScope({ name: 'notes', providers: services }))])],
  [
    'a plain route that the router cleans up',
    { path: '', providers: services, children: [note()] },
  ],
])('a queued write can still use the services of %s, which end after it', async (_place, route) => {
  const { go, errors } = await leaveWhile(route, saveTwice);
  await reply();
  expect([log.at(-1), log.includes('connection closed')]).toEqual(['sent b', false]);
  await reply();
  await go('/on');
  expect([log.includes('connection closed'), errors]).toEqual([true, []]);
});

it('so can a write that follows an awaited one', async () => {
  const { errors } = await leaveWhile(note(services), async () => {
    await vm.save.run('a');
    await vm.save.run('b');
  });
  await reply();
  expect([log.at(-1), errors]).toEqual(['sent b', []]);
});

it('hooks, reads and effects do not wait for the write', async () => {
  await leaveWhile(note(services), saveTwice);
  expect([vm.log.at(-1), vm.destroyRef.destroyed, log]).toEqual([
    'dispose',
    true,
    ['sent a', 'read ended', 'effect ended'],
  ]);
});

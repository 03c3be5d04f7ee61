import jsonServer from 'json-server';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { listen } from '../support';

const FIRST = ['Ada', 'Bruno', 'Chiara', 'Dmitri', 'Efua', 'Farid', 'Greta'];
const LAST = ['Okafor', 'Lindqvist', 'Moreau', 'Tanaka', 'Novak'];
const TROUBLES = ['Login fails', 'Export is slow', 'Café menu is empty', 'Totals are wrong'];
const STATUSES = ['open', 'in-progress', 'closed'];

const ids = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

export const userName = (id: number) =>
  id === 9000 ? 'Zoë Quill' : `${FIRST[id % 7]} ${LAST[id % 5]} ${id}`;

/** 101 tickets, so that the third page has one row. Their assignees are all over the 10,000 users. */
const data = () => ({
  users: ids(10_000).map((id) => ({
    id,
    name: userName(id),
    email: `user${id}@example.com`,
    ...(id < 9 && { managerId: 9000 }),
  })),
  projects: [
    { id: 1, name: 'Website', budget: 1234.5, description: 'The public site.', pinnedTicketId: 3 },
    { id: 2, name: 'Billing', budget: 80_000 },
    { id: 3, name: 'Internationalisation', budget: 0 },
  ],
  tickets: ids(101).map((id) => ({
    id,
    title: `${TROUBLES[id % 4]} ${id}`,
    status: STATUSES[id % 3],
    projectId: (id % 3) + 1,
    assigneeId: id * 97,
    urgent: id % 10 === 0,
    watcherIds: id === 1 ? [2, 9000] : [],
  })),
  comments: [
    { id: 1, ticketId: 1, text: 'I see it too.', authorId: 9000 },
    { id: 2, ticketId: 2, text: 'Only on Mondays.', authorId: 1 },
  ],
});

export type TrackerApi = Awaited<ReturnType<typeof serveTrackerApi>>;

/** json-server, whose answers a test can hold back or make fail. */
export async function serveTrackerApi() {
  const router = jsonServer.router(data());
  const serve = jsonServer.create().use(jsonServer.bodyParser).use('/api', router);
  const requests: string[] = [];
  const holds = new Map<RegExp, Promise<void>>();
  const failing = new Set<RegExp>();

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const line = `${request.method} ${request.url}`;
    requests.push(line);
    await Promise.all([...holds].flatMap(([pattern, wait]) => (pattern.test(line) ? wait : [])));
    if ([...failing].some((pattern) => pattern.test(line))) response.writeHead(500).end();
    else serve(request, response);
  }

  return {
    ...(await listen((request, response) => void answer(request, response))),
    /** Lines like `GET /api/tickets`. */
    requests,
    /** The live data, which a test may change behind the app's back. */
    data: () => router.db.getState(),
    /** Keeps the requests that match waiting, until the returned function is called. */
    hold(pattern: RegExp) {
      let release!: () => void;
      holds.set(pattern, new Promise((resolve) => (release = resolve)));
      return release;
    },
    /** Answers 500 to the requests that match, until the returned function is called. */
    fail(pattern: RegExp) {
      failing.add(pattern);
      return () => void failing.delete(pattern);
    },
  };
}

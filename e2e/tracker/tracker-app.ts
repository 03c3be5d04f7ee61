import type { App } from '../support';

// A project's id is left to the default, a string, which json-server sends as a number.
const PROJECT = 'name:string,budget:number,description?:text';

/** The arguments of `ng generate feature`, in order. */
const FEATURES = [
  'user --api /api/users --numbered-pages --fields id:number,name:string,email:string,managerId?:ref(user)',
  `project --api /api/projects --fields ${PROJECT}`,
  'ticket --api /api/tickets --page-size 50 --fields id:number,title:string,status:enum(open|in-progress|closed),' +
    'projectId:ref(project),assigneeId?:ref(user),urgent:boolean,watcherIds?:ref(user)[],notes?:text',
  'comment --api /api/comments --route tickets/:ticketId/comments --fields id:number,text:string,authorId:ref(user)',
  // Only now is there a ticket to refer back to.
  `project --api /api/projects --force --fields ${PROJECT},pinnedTicketId?:ref(ticket)`,
];

/** Makes an issue tracker from commands alone. `flags` go to each, as for another kit. */
export async function generateTracker(app: App, ...flags: string[]): Promise<void> {
  for (const feature of FEATURES) {
    await app.ng(['generate', 'feature', ...feature.split(' '), ...flags]);
  }
}

import { format } from 'prettier';
import type { App } from '../support';

export const TICKET = 'src/app/features/ticket';
export const FORM = `${TICKET}/presentation/form/ticket-form.ts`;
export const DETAIL = `${TICKET}/presentation/detail/ticket-detail-page.html`;

/** Makes a replacement that must apply. */
export const replacing = (from: string | RegExp, to: string) => (text: string) => {
  if (text.replace(from, to) === text) throw new Error(`There is no ${String(from)} in:\n${text}`);
  return text.replace(from, to);
};

/** What a team does to its tickets in the first week. */
export async function editByHand(app: App) {
  const list = `${TICKET}/presentation/list/ticket-list`;
  const field = (label: string) => `<arch-field label="${label}"[^]*?</arch-field>`;
  const edits: [string, string | RegExp, string][] = [
    // An extra action.
    [
      `${list}-view-model.ts`,
      /^/,
      "import { command } from 'arch-lib';\nimport { UpdateTicket } from '../../domain/update-ticket';\n",
    ],
    [
      `${list}-view-model.ts`,
      /\}\s*$/,
      `  private readonly save = command(inject(UpdateTicket));

  close(id: number): void {
    void this.save.run({ id, edit: (ticket) => ({ ...ticket, status: 'closed' }) });
  }
}
`,
    ],
    [
      `${list}-view-model.spec.ts`,
      /^/,
      "import { UpdateTicket } from '../../domain/update-ticket';\n",
    ],
    [`${list}-view-model.spec.ts`, 'providers: [', '$&fakeUseCase(UpdateTicket).provider, '],
    [`${list}-page.html`, /<\/tr>\s*<\/thead>/, '<th scope="col">Actions</th>$&'],
    [
      `${list}-page.html`,
      /<\/tr>\s*\}/,
      '<td><button type="button" (click)="vm.close(ticket.id)">Close</button></td>$&',
    ],
    // A moved field.
    [
      `${TICKET}/presentation/form/ticket-form-page.html`,
      new RegExp(`(${field('Title')}[^]*?)(${field('Notes')})`),
      '$2\n$1',
    ],
    // A changed template.
    [
      DETAIL,
      /<dl [^]*<\/dl>/,
      '<section aria-label="Facts">\n<h2>At a glance</h2>\n$&\n</section>',
    ],
  ];
  for (const [path, from, to] of edits) app.write({ [path]: replacing(from, to) });

  // A reformatted file.
  const style = { useTabs: true, semi: false, printWidth: 50, endOfLine: 'crlf' } as const;
  app.write({ [FORM]: await format(app.read(FORM), { ...style, parser: 'typescript' }) });
}

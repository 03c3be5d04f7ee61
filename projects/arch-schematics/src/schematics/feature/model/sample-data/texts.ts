import { kebab, lettersOf, sentence } from '../../../../naming';
import { isProse } from '../display';
import { type Cell, dealt, ruleFor } from './cell';
import * as words from './vocabulary';

type Writer = (cell: Cell) => string;

const from =
  (choices: readonly string[]): Writer =>
  (cell) =>
    dealt(cell, choices, cell.field.name);

// These go by the row alone, so that a person's email fits their name, and a city its country.
const firstName: Writer = (cell) => dealt(cell, words.firstNames, 'first name');
const lastName: Writer = (cell) => dealt(cell, words.lastNames, 'last name');
const person: Writer = (cell) => `${firstName(cell)} ${lastName(cell)}`;
const handle: Writer = (cell) => `${lettersOf(firstName(cell))}.${lettersOf(lastName(cell))}`;
const place = (cell: Cell): (typeof words.places)[number] => dealt(cell, words.places, 'place');

const otherPerson: Writer = (cell) =>
  person({ ...cell, owner: `${cell.owner} ${cell.field.name}` });
const email: Writer = (cell) => `${handle(cell)}@example.com`;
const url: Writer = ({ owner, field, row }) =>
  `https://example.com/${owner}/${row + 1}/${kebab(field.name)}`;
const street: Writer = ({ dice }) => `${dice.between(1, 120)} ${dice.pick(words.streets)}`;
const code: Writer = ({ owner, row }) => `${owner.slice(0, 3).toUpperCase()}-${1001 + row}`;
const remark: Writer = ({ dice }) => dice.pick(words.remarks);
const prose: Writer = ({ dice }) =>
  dice.shuffle(words.remarks).slice(0, dice.between(1, 3)).join(' ');
const uuid: Writer = ({ dice }) =>
  'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => dice.between(0, 15).toString(16));

const people =
  /\b(user|person|people|customer|client|employee|member|author|contact|student|teacher|patient|owner|assignee|reporter|manager|guest|driver|player|profile)$/;

/** What one of a kind is called, by the name of the kind. */
const namesByKind: readonly (readonly [RegExp, Writer])[] = [
  [people, person],
  [/\b(company|organi[sz]ation|supplier|vendor|shop|store|brand|account)$/, from(words.companies)],
  [/\b(product|item|good|asset)$/, from(words.goods)],
  [/\b(project|milestone|epic|board|campaign)$/, from(words.projects)],
  [/\b(ticket|issue|bug|incident|defect)$/, from(words.problems)],
  [/\b(task|todo|to do|chore|reminder)$/, from(words.chores)],
  [/\b(post|article|book|note|document|story|course|album|film|movie)$/, from(words.writings)],
  [/\b(event|meeting|session|appointment)$/, from(words.gatherings)],
  [/\b(tags?|labels?|category|categories|topics?|team|department|group)$/, from(words.topics)],
  [/\b(comment|reply|review|message)$/, remark],
  [/\b(order|invoice|payment|shipment|booking)$/, code],
];

const ownName: Writer = (cell) =>
  ruleFor(cell.owner, namesByKind)?.(cell) ?? `${sentence(cell.owner)} ${cell.row + 1}`;

const byFieldName: readonly (readonly [RegExp, Writer])[] = [
  [/^(name|title|label|subject|headline|display name)$/, ownName],
  [/^(first|given) ?name$/, firstName],
  [/^((last|family) ?name|surname)$/, lastName],
  [/^full ?name$/, person],
  [/^(user ?name|login|handle|nickname)$/, handle],
  [/\be ?mail( address)?$/, email],
  [/\b(url|link|website|homepage|avatar|image|photo)$/, url],
  [/\b(phone|telephone|mobile)\b/, ({ dice }) => `+1 202 555 01${dice.between(10, 99)}`],
  [/\b(street|address)$/, street],
  [/\b(city|town|location)$/, (cell) => place(cell).city],
  [/\bcountry$/, (cell) => place(cell).country],
  [/\bcountry code$/, (cell) => place(cell).countryCode],
  [/\b(zip|zip ?code|post(al)? ?code)$/, ({ dice }) => String(dice.between(10000, 99999))],
  [/\bcurrency( code)?$/, ({ dice }) => dice.pick(['EUR', 'USD', 'GBP', 'JPY'])],
  [/\bcolou?rs?$/, from(words.colours)],
  [/\b(job|job title|role|position)$/, from(words.jobs)],
  [/\b(status|state)$/, ({ dice }) => dice.pick(['New', 'Active', 'On hold', 'Closed'])],
  [/\bslug$/, (cell) => kebab(ownName(cell))],
  [/\b(code|sku|key|number|reference|id)$/, code],
  [/\b(description|summary|notes?|comment|body|text|message|content|bio)$/, remark],
  [people, otherPerson],
  [/ by$/, otherPerson],
];

const byFormat: Partial<Record<string, Writer>> = {
  email,
  url,
  uuid,
  password: ({ dice }) => `Sample-Secret-${dice.between(100, 999)}!`,
};

/** A text that suits the field's name, whatever its rules say. */
export function plausibleText(cell: Cell): string {
  const { name, format = '', label } = cell.field;
  const writer =
    byFormat[format] ??
    (isProse(cell.field) ? prose : undefined) ??
    ruleFor(name, byFieldName) ??
    ruleFor(name.replace(/[-_]?name$/i, ''), namesByKind);
  return writer?.(cell) ?? `${label} ${cell.row + 1}`;
}

import { code } from '../../../../code';
import { columnFields, detailPaths, isUnbroken } from '../../model/display';
import type { Feature } from '../../model/feature';
import { controlKind } from '../../model/inputs';

const page = code`
  /* Colours are mixed with the text's own, so that they suit a light page and a dark one. */
  :host {
    --line: color-mix(in srgb, currentColor 20%, transparent);
    --link: color-mix(in srgb, #3478f6 65%, currentColor);
    --error: color-mix(in srgb, #f03e3e 65%, currentColor);

    display: block;
    max-width: 48rem;
    margin-inline: auto;
    padding: 1rem;
    line-height: 1.5;
    overflow-wrap: anywhere;
  }

  a { color: var(--link); }

  .heading, .actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }

  .heading { justify-content: space-between; }

  button, .button {
    padding: 0.4rem 1rem;
    border: 1px solid var(--line);
    border-radius: 0.375rem;
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: none;
    cursor: pointer;
  }
`;

const primary = '.primary { background: #1d5fd1; color: #fff; }';
const problem = '.problem { color: var(--error); }';

const list = code`
  table { width: 100%; border-collapse: collapse; }

  th, td { padding: 0.5rem; border-bottom: 1px solid var(--line); text-align: start; }

  th { overflow-wrap: normal; }

  .empty { padding: 2rem; border: 1px dashed var(--line); border-radius: 0.375rem; text-align: center; }
`;

const unbroken = '.unbroken { overflow-wrap: normal; }';

const detail = code`
  dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: 0.5rem 2rem; }

  dt { font-weight: 600; }

  dd { margin: 0; }
`;

const prose = '.prose { white-space: pre-line; }';

const dialog = code`
  dialog { padding: 0 1.5rem 1.5rem; border: 1px solid var(--line); border-radius: 0.5rem; }

  dialog::backdrop { background: #0008; }

  .danger { background: #c92a2a; color: #fff; }
`;

const form = code`
  .field { margin: 0 0 0.5rem; padding: 0; border: 0; }

  label[for], legend { padding: 0; font-weight: 600; }

  input:not([type='checkbox']), select, textarea {
    display: block;
    box-sizing: border-box;
    width: 100%;
    margin-block: 0.25rem;
    padding: 0.4rem 0.6rem;
    border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
    border-radius: 0.375rem;
    font: inherit;
  }
`;

const validation = code`
  .field [aria-invalid='true'] { border-color: var(--error); }

  .hint { margin-inline-start: 0.5rem; font-size: 0.875rem; opacity: 0.75; }

  /* Its line is always there, so that a message does not move the buttons from under a click. */
  .error { min-height: 1.5em; margin: 0; color: var(--error); font-size: 0.875rem; }
`;

const checkbox = "[type='checkbox'] + label { margin-inline-start: 0.25rem; }";

const rows = code`
  .row { display: flex; align-items: center; gap: 0.5rem; }

  .row button { flex: none; }
`;

/** The one stylesheet of a feature's pages, with the rules for the parts that it has. */
export function styles(feature: Feature): string {
  const { sources, modes, has, inputs } = feature;
  const hasForm = modes.length > 0;
  const hasLookup = !sources.list && Boolean(sources.detail);
  return [
    page,
    hasForm && primary,
    (hasForm || Boolean(sources.detail ?? sources.list)) && problem,
    sources.list && list,
    sources.list && columnFields(feature).some(isUnbroken) && unbroken,
    sources.detail && detail,
    sources.detail &&
      detailPaths(feature)
        .flat()
        .some(({ type }) => type === 'text') &&
      prose,
    sources.detail && has.delete && dialog,
    (hasForm || hasLookup) && form,
    hasForm && validation,
    inputs.some(({ field }) => controlKind(field) === 'checkbox') && checkbox,
    inputs.some(({ field }) => field.list) && rows,
  ]
    .filter(Boolean)
    .join('\n\n');
}

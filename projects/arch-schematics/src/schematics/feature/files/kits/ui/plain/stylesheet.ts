/** The looks of every generated page, as CSS that is also valid SCSS and Less. */
// eslint-disable-next-line @typescript-eslint/no-inferrable-types -- other kits give other texts
export const stylesheet: string = `
/* The looks of the generated pages. This file is yours: --upgrade keeps your edits. */

/* Colours are mixed with the text's own, so that they suit a light page and a dark one. */
.arch-page, .arch-dialog {
  --arch-accent: #1d5fd1;
  --arch-danger: #c92a2a;
  --arch-link: color-mix(in srgb, #3478f6 65%, currentcolor);
  --arch-error: color-mix(in srgb, #f03e3e 65%, currentcolor);
  --arch-muted: color-mix(in srgb, currentcolor 72%, transparent);
  --arch-edge: color-mix(in srgb, currentcolor 52%, transparent);
  --arch-line: color-mix(in srgb, currentcolor 18%, transparent);
  --arch-tint: color-mix(in srgb, currentcolor 6%, transparent);
  --arch-focus: #3478f6;
  --arch-radius: 0.375rem;

  box-sizing: border-box;
  line-height: 1.5;
  overflow-wrap: break-word;
}

/* Only in the shell that arch-lib wrote. Any other decides for itself whether it can be dark. */
:where(html:has(.arch-menu)) { color-scheme: light dark; font-family: system-ui, sans-serif; }

:where(body:has(.arch-menu)) { margin: 0; background: Canvas; }

/* Pages */

.arch-page { display: block; width: 100%; min-width: 0; max-width: 64rem; margin-inline: auto; padding: 1.25rem 1rem 3rem; }

.arch-page :where(h1) { margin: 0.5rem 0 1.25rem; font-size: 1.75rem; font-weight: 700; line-height: 1.25; }

.arch-page :where(h2), .arch-dialog :where(h2) { margin: 0 0 0.5rem; font-size: 1.25rem; font-weight: 600; line-height: 1.25; }

.arch-page :where(p), .arch-dialog :where(p) { margin: 0 0 1rem; }

.arch-page :where(a) { color: var(--arch-link); text-decoration: underline; text-underline-offset: 0.15em; }

.arch-page :focus-visible, .arch-dialog :focus-visible { outline: 2px solid var(--arch-focus); outline-offset: 2px; }

.arch-heading, .arch-actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }

/* A status that says nothing takes no gap, and stays a live region. */
.arch-actions > :empty { position: absolute; }

.arch-heading { justify-content: space-between; column-gap: 1rem; margin: 0.5rem 0 1.25rem; }

.arch-heading :where(h1, h2) { min-width: 0; margin: 0; }

.arch-actions > [role='status']:empty { position: absolute; }

.arch-page .arch-empty { padding: 2rem 1rem; border: 1px dashed var(--arch-line); border-radius: var(--arch-radius); text-align: center; }

.arch-empty > :where(p):last-child { margin: 0; }

.arch-problem { padding: 0.5rem 0.75rem; border-inline-start: 3px solid; background: var(--arch-tint); color: var(--arch-error); }

.arch-back { display: inline-block; margin-bottom: 0.25rem; }

.arch-ref:empty::after { content: '—'; }

.arch-unnamed { font-style: italic; }

.arch-retry { min-height: 1.5rem; padding: 0; border: 0; background: none; color: var(--arch-link); font: inherit; text-decoration: underline; text-underline-offset: 0.15em; cursor: pointer; }

/* Unlike break-word, this lets a long word's box be narrower than the word. */
.arch-back, .arch-chips li, .arch-picker-popup li, .arch-details > dd { overflow-wrap: anywhere; }

/* Buttons */

.arch-button, .arch-page :where(arch-failure button, .more > button) {
  display: inline-block;
  box-sizing: border-box;
  padding: 0.4375rem 1rem;
  border: 1px solid var(--arch-edge);
  border-radius: var(--arch-radius);
  background: none;
  color: inherit;
  font: inherit;
  font-weight: 500;
  text-decoration: none;
  cursor: pointer;
}

.arch-empty .arch-button { margin: 0.25rem 0.5rem; }

.arch-button:hover { background: var(--arch-tint); }

.arch-button.arch-primary { border-color: transparent; background: var(--arch-accent); color: #fff; }

.arch-button.arch-danger { border-color: transparent; background: var(--arch-danger); color: #fff; }

.arch-primary:hover, .arch-danger:hover { filter: brightness(0.9); }

.arch-button:disabled, .arch-button[aria-disabled='true'] { opacity: 0.6; cursor: default; }

/* Fields */

.arch-page :where(form) { max-width: 36rem; }

.arch-field, .arch-search, .arch-filter, .arch-picker { display: block; min-width: 0; }

.arch-field { margin: 0 0 0.5rem; padding: 0; border: 0; }

.arch-field > label, .arch-field > legend, .arch-filter > label, .arch-search span {
  display: inline-block;
  float: none;
  width: auto;
  margin: 0 0 0.25rem;
  padding: 0;
  font-size: inherit;
  font-weight: 600;
}

.arch-field .arch-hint { margin: 0; color: var(--arch-muted); font-size: 0.875rem; }

.arch-field > legend:has(+ .arch-hint) { float: inline-start; }

.arch-field > legend + .arch-hint { display: flow-root; padding: 0.125rem 0.5rem 0.25rem; }

.arch-field :where(input, select, textarea), .arch-search input, .arch-filter select, .arch-picker input {
  display: block;
  box-sizing: border-box;
  width: 100%;
  min-width: 0;
  min-height: 2.5rem;
  scroll-margin-block: 2.5rem;
  padding: 0.4375rem 0.625rem;
  border: 1px solid var(--arch-edge);
  border-radius: var(--arch-radius);
  background: none;
  color: inherit;
  font: inherit;
}

.arch-field option, .arch-filter option { background: Canvas; color: CanvasText; }

.arch-field textarea { min-height: 6rem; resize: vertical; }

.arch-field [type='checkbox'] {
  display: inline-block;
  width: 1.125rem;
  height: 1.125rem;
  min-height: 0;
  margin: 0;
  margin-inline-end: 0.5rem;
  padding: 0;
  vertical-align: -0.1875rem;
  accent-color: var(--arch-accent);
}

.arch-field [aria-invalid='true'] { border-color: var(--arch-error); }

.arch-field > label + .arch-hint:not(p) { margin-inline-start: 0.5rem; }

/* Its line is always there, so that a message does not move the buttons from under a click. */
.arch-field .arch-error { min-height: 1.5em; margin: 0.125rem 0 0; color: var(--arch-error); font-size: 0.875rem; }

.arch-field > .arch-choice { margin: 0; margin-inline-end: 1.25rem; padding-block: 0.25rem; font-weight: inherit; }

.arch-row { display: flex; align-items: center; gap: 0.5rem; }

.arch-row .arch-button { flex: none; }

/* Pickers */

.arch-picker-box { position: relative; }

.arch-picker-box > input[role] { padding-inline-end: 2.5rem; }

.arch-picker-clear, .arch-chips button { width: 1.75rem; padding: 0; border: 0; background: none; color: inherit; font: inherit; font-size: 1.125rem; cursor: pointer; }

.arch-picker-clear { position: absolute; inset-block: 0; inset-inline-end: 0; width: 2.5rem; }

.arch-picker-box:not(:has(.arch-picker-clear))::after { position: absolute; inset-block: 0; inset-inline-end: 0.75rem; width: 0.625rem; height: 0.375rem; margin-block: auto; background: currentcolor; clip-path: polygon(0 0, 100% 0, 50% 100%); pointer-events: none; content: ''; }

.arch-picker-popup {
  position: absolute;
  z-index: 10;
  inset-inline: 0;
  margin-top: 0.25rem;
  overflow: hidden;
  border: 1px solid var(--arch-edge);
  border-radius: var(--arch-radius);
  background: Canvas;
  color: CanvasText;
  box-shadow: 0 0.5rem 1rem #0003;
}

.arch-picker-popup ul { max-height: 16rem; margin: 0; padding: 0; overflow-y: auto; list-style: none; }

.arch-picker-popup li { padding: 0.5rem 0.75rem; cursor: pointer; }

.arch-picker-popup :where(li):hover { background: var(--arch-tint); }

.arch-picker-popup [aria-selected='true'] { font-weight: 700; }

.arch-picker-popup .arch-active { background: var(--arch-tint); outline: 2px solid var(--arch-focus); outline-offset: -2px; }

.arch-picker-more { color: var(--arch-link); }

.arch-picker-popup > p { margin: 0; color: var(--arch-muted); font-size: 0.875rem; }

.arch-page arch-failure p { padding: 0.5rem 0.75rem; border-inline-start: 3px solid; background: var(--arch-tint); color: var(--arch-error); }

.arch-picker-popup > p:not(:empty) { padding: 0.5rem 0.75rem; }

.arch-chips { display: flex; flex-wrap: wrap; gap: 0.375rem; margin: 0 0 0.375rem; padding: 0; list-style: none; }

.arch-chips button { flex: none; }

.arch-chips li { display: flex; align-items: center; padding-inline-start: 0.75rem; border: 1px solid var(--arch-line); border-radius: 1rem; background: var(--arch-tint); }

/* Lists */

.arch-toolbar { display: flex; flex-wrap: wrap; align-items: flex-end; gap: 0.75rem; margin-bottom: 1rem; }

.arch-toolbar label, .arch-toolbar label > span { font-size: 0.875rem; }

.arch-toolbar label > input { font-size: 1rem; }

.arch-toolbar > * { flex: 1 1 8rem; max-width: 14rem; margin: 0; }

.arch-toolbar > .arch-search { flex: 2 1 14rem; max-width: 24rem; }

.arch-search label { display: block; margin: 0; }

.arch-toolbar .arch-error { display: none; }

.arch-table { width: 100%; font-size: 0.9375rem; border-collapse: collapse; }

.arch-table :where(th, td) { max-width: 22rem; padding: 0.625rem 0.75rem; border-bottom: 1px solid var(--arch-line); text-align: start; vertical-align: baseline; }

.arch-table th { border-color: var(--arch-edge); font-weight: 600; vertical-align: top; }

.arch-table tbody tr:hover { background: var(--arch-tint); }

.arch-table .arch-number { font-variant-numeric: tabular-nums; text-align: end; }

.arch-sort { display: inline-flex; vertical-align: top; align-items: center; gap: 0.375rem; padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: inherit; cursor: pointer; }

.arch-number .arch-sort { flex-direction: row-reverse; }

/* The arrow is drawn, so that a screen reader does not read it out. */
.arch-sort::after { flex: none; width: 0.5rem; height: 0.75rem; background: currentcolor; clip-path: polygon(50% 0, 100% 40%, 0 40%, 0 60%, 100% 60%, 50% 100%, 0 60%, 0 40%); opacity: 0.35; content: ''; forced-color-adjust: none; }

[aria-sort='ascending'] > .arch-sort::after { clip-path: polygon(50% 20%, 100% 75%, 0 75%); opacity: 1; }

[aria-sort='descending'] > .arch-sort::after { clip-path: polygon(0 25%, 100% 25%, 50% 80%); opacity: 1; }

.arch-paginator, .arch-paginator nav { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem; }

.arch-paginator { justify-content: space-between; gap: 0.5rem 1rem; margin-top: 1rem; }

.arch-paginator .arch-range { margin: 0; color: var(--arch-muted); }

.arch-paginator a { box-sizing: border-box; min-width: 2.25rem; padding: 0.375rem 0.5rem; border-radius: var(--arch-radius); text-align: center; text-decoration: none; }

.arch-paginator a[href]:hover { background: var(--arch-tint); }

.arch-paginator nav a[aria-current='page'][href] { background: var(--arch-accent); color: #fff; font-weight: 700; }

.arch-paginator a[aria-disabled] { color: var(--arch-muted); }

/* Details */

.arch-details { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); margin: 0; }

.arch-details > :where(dt, dd) { margin: 0; padding-block: 0.625rem; border-top: 1px solid var(--arch-line); }

.arch-details > dt { padding-inline-end: 2rem; color: var(--arch-muted); font-weight: 600; }

.arch-prose { white-space: pre-line; }

.arch-related { margin-top: 2rem; }

.arch-related .arch-heading { margin-bottom: 0.75rem; }

.arch-related ul { margin: 0 0 0.75rem; padding: 0; list-style: none; }

.arch-related li { padding-block: 0.5rem; border-top: 1px solid var(--arch-line); }

/* Dialogs */

.arch-dialog { width: 26rem; max-width: calc(100% - 2rem); margin: auto; padding: 1.5rem; border: 1px solid var(--arch-line); border-radius: 0.75rem; background: Canvas; color: CanvasText; box-shadow: 0 1rem 3rem #0005; }

.arch-dialog::backdrop { background: #0008; }

.arch-dialog .arch-actions { justify-content: flex-end; margin-top: 1.25rem; }

/* On a phone each row is a card, and of the headings only the buttons that sort are shown. */
@media (width <= 40rem) {
  .arch-toolbar > *, .arch-toolbar > .arch-search { max-width: none; }

  .arch-table, .arch-table :where(thead, tbody, tr, th, td) { display: block; }

  .arch-table tr { padding-block: 0.5rem; border-bottom: 1px solid var(--arch-line); }

  .arch-table thead tr { display: flex; flex-wrap: wrap; gap: 0 1rem; }

  .arch-table :where(th, td) { max-width: none; padding: 0.125rem 0; border: 0; }

  .arch-table thead th:not(:has(button)) { position: absolute; clip-path: inset(50%); }

  .arch-table thead tr:not(:has(button)) { padding: 0; }

  .arch-table tbody tr:hover { background: none; }

  .arch-table td:first-child { font-weight: 600; }

  /* A value that does not fit beside its label goes under it. */
  .arch-table td[data-label] { display: flex; flex-wrap: wrap; column-gap: 0.75rem; font-weight: inherit; text-align: start; overflow-wrap: anywhere; }

  .arch-table td[data-label]::before { min-width: 5rem; color: var(--arch-muted); content: attr(data-label); }

  .arch-number .arch-sort { flex-direction: row; }

  .arch-details { display: block; }

  .arch-details > dt { padding-bottom: 0; font-size: 0.875rem; }

  .arch-details > dd { padding-top: 0; border: 0; }
}
`;

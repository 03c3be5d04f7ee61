/** What Material's components leave to the page, as CSS that is also valid SCSS and Less. */
// eslint-disable-next-line @typescript-eslint/no-inferrable-types -- the text is no part of the type
export const stylesheet: string = `
/* The layout of the generated pages. Colours and type come from the app's Material theme. This file is yours: --upgrade keeps your edits. */

/* The shell that arch-lib wrote, and its messages */

header:has(> .arch-menu) { background: var(--mat-sys-surface-container); font: var(--mat-sys-title-small); }

header > nav.arch-menu > a[aria-current] { color: var(--mat-sys-primary); }

arch-status {
  --arch-status-background: var(--mat-sys-inverse-surface);
  --arch-status-color: var(--mat-sys-inverse-on-surface);
  --arch-status-info: var(--mat-sys-primary);
  --arch-status-success: var(--mat-sys-inverse-surface);
  --arch-status-warning: var(--mat-sys-tertiary);
  --arch-status-error: var(--mat-sys-error);
  --arch-status-radius: var(--mat-sys-corner-extra-small);

  font: var(--mat-sys-body-medium);
}

/* Pages */

.arch-page { display: block; box-sizing: border-box; width: 100%; min-width: 0; max-width: 64rem; margin-inline: auto; padding: 1rem 1rem 3rem; font: var(--mat-sys-body-medium); overflow-wrap: break-word; }

.arch-page :where(h1) { margin: 0.5rem 0 1.5rem; font: var(--mat-sys-headline-medium); }

.arch-page :where(h2) { font: var(--mat-sys-title-large); }

.arch-page :where(a:not([matButton])) { color: var(--mat-sys-primary); text-decoration: none; }

.arch-page :where(a:not([matButton]):hover) { text-decoration: underline; }

.arch-back { display: inline-block; padding-block: 0.25rem; font: var(--mat-sys-label-large); }

.arch-heading, .arch-actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }

.arch-actions > [role='status']:empty { margin-inline-end: -0.5rem; }

.arch-heading { justify-content: space-between; column-gap: 1rem; margin: 0.5rem 0 1.5rem; }

.arch-heading :where(h1, h2) { min-width: 0; margin: 0; }

.arch-empty { padding: 2rem 1rem; color: var(--mat-sys-on-surface-variant); font: var(--mat-sys-body-large); text-align: center; }

.arch-problem { margin: 0 0 1rem; padding: 0.75rem 1rem; border-radius: var(--mat-sys-corner-small); background: var(--mat-sys-error-container); color: var(--mat-sys-on-error-container); }

.arch-ref:empty::after { content: '—'; }

.arch-page arch-failure p { margin: 0 0 1rem; padding: 0.75rem 1rem; border-radius: var(--mat-sys-corner-small); background: var(--mat-sys-error-container); color: var(--mat-sys-on-error-container); }

.arch-unnamed { font-style: italic; }

.arch-retry { min-height: 1.5rem; padding: 0; border: 0; background: none; color: var(--mat-sys-primary); font: var(--mat-sys-label-large); text-decoration: underline; cursor: pointer; }

/* Unlike break-word, this lets a long word's box be narrower than the word. */
.arch-back, .arch-details > dd, .arch-page .mat-mdc-chip, .mat-mdc-option, .mat-mdc-dialog-surface { overflow-wrap: anywhere; }

/* Material would keep a chip to one line, which is then cut off or wider than the screen. */
.arch-page .mat-mdc-chip.mat-mdc-standard-chip { height: auto; min-height: 2rem; }

.arch-page .mat-mdc-standard-chip .mat-mdc-chip-action-label.mdc-evolution-chip__text-label { padding-block: 0.25rem; white-space: normal; }

.arch-page .mat-mdc-standard-chip .mdc-evolution-chip__action--primary { text-align: start; }

.arch-destructive { --mat-button-text-label-text-color: var(--mat-sys-error); --mat-button-text-state-layer-color: var(--mat-sys-error); }

/* The few buttons that the library draws itself */
.arch-page :where(arch-failure button, .more > button) { height: 2.5rem; padding-inline: 1.5rem; border: 1px solid var(--mat-sys-outline); border-radius: var(--mat-sys-corner-full); background: none; color: var(--mat-sys-primary); font: var(--mat-sys-label-large); cursor: pointer; }

/* Forms */

.arch-page :where(form) { max-width: 36rem; }

.arch-page :where(form mat-form-field), .arch-record-picker, .arch-record-picker mat-form-field { display: flex; width: 100%; }

.arch-page :where(form mat-form-field) { margin-bottom: 0.25rem; }

/* Material hides the browser's calendar button, which is the only one that these inputs have. */
.arch-page input:is([type='date'], [type='datetime-local'])::-webkit-calendar-picker-indicator { display: block; }

.arch-page input:is([type='date'], [type='datetime-local'])::-webkit-datetime-edit { line-height: inherit; margin: 0; }

/* Its line is always there, as in a form field, so that a message moves no button from under a click. */
.arch-page .arch-message { display: block; min-height: 1.25rem; padding-inline: 1rem; color: var(--mat-sys-error); font: var(--mat-sys-body-small); }

.arch-value-rows { min-width: 0; margin: 0 0 0.25rem; padding: 0; border: 0; outline: none; }

.arch-value-rows > legend { margin-bottom: 0.5rem; padding: 0; font: var(--mat-sys-title-small); }

.arch-value-row { display: flex; align-items: flex-start; gap: 0.5rem; }

.arch-value-row > mat-form-field + button { margin-top: 0.5rem; }

.arch-value-row > :first-child { flex: 1; min-width: 0; }

.arch-record-picker svg { display: block; }

.arch-more { --mat-option-label-text-color: var(--mat-sys-primary); }

/* Lists */

.arch-toolbar { display: flex; flex-wrap: wrap; column-gap: 0.75rem; }

.arch-toolbar > * { flex: 1 1 9rem; min-width: 0; max-width: 14rem; }

.arch-toolbar > .arch-search-field { flex: 2 1 14rem; max-width: 24rem; }

.arch-table-frame { overflow-x: auto; }

.arch-table-frame .mat-mdc-cell { max-width: 22rem; padding-block: 0.375rem; }

.arch-table-frame .arch-number { font-variant-numeric: tabular-nums; text-align: end; }

/* Details */

.arch-details { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); margin: 0; }

.arch-details > :where(dt, dd) { margin: 0; padding-block: 0.875rem; border-top: 1px solid var(--mat-sys-outline-variant); }

.arch-details > dt { padding-inline-end: 2rem; color: var(--mat-sys-on-surface-variant); font: var(--mat-sys-title-small); }

.arch-prose { white-space: pre-line; }

.arch-related { margin-top: 2rem; }

.arch-related .arch-heading { margin-bottom: 0.75rem; }

.arch-related ul { margin: 0 0 0.75rem; padding: 0; list-style: none; }

.arch-related li { padding-block: 0.875rem; border-top: 1px solid var(--mat-sys-outline-variant); }

@media (width <= 40rem) {
  .arch-toolbar > *, .arch-toolbar > .arch-search-field { max-width: none; }

  /* The table scrolls sideways, rather than squeeze its columns. */
  .arch-table-frame > .mat-mdc-table { width: max-content; }

  .arch-table-frame .mat-mdc-cell { max-width: 14rem; }

  /* Each value goes under its label, as in arch.css, which an app may have too. */
  .arch-details { display: block; }

  .arch-details > dt { padding-bottom: 0; }

  .arch-details > dd { padding-top: 0; border: 0; }
}
`;

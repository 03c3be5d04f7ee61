// eslint-disable-next-line @typescript-eslint/no-inferrable-types -- the text is no part of the type
export const stylesheet: string = `
/* Fits the generated pages to the app's Ionic palette, light or dark. This file is yours: --upgrade keeps your edits. */

ion-content .arch-page, body .arch-dialog {
  --arch-accent: var(--ion-color-primary);
  --arch-danger: var(--ion-color-danger);
  --arch-link: var(--ion-color-primary);
  --arch-error: var(--ion-color-danger);
  --arch-focus: var(--ion-color-primary);
}

ion-content .arch-page { padding: 1rem max(1rem, var(--ion-safe-area-right, 0px)) calc(3rem + var(--ion-safe-area-bottom, 0px)) max(1rem, var(--ion-safe-area-left, 0px)); }

ion-content .arch-page a { text-decoration: none; }

ion-title .arch-title { margin: 0; overflow: hidden; font: inherit; text-overflow: ellipsis; }

body .arch-button.arch-primary, ion-content .arch-paginator nav a[aria-current='page'][href] { color: var(--ion-color-primary-contrast); }

body .arch-button.arch-danger { color: var(--ion-color-danger-contrast); }

body .arch-dialog, ion-content .arch-picker-popup, ion-content .arch-page option { background: var(--ion-card-background, var(--ion-background-color, #fff)); color: var(--ion-text-color, #000); }

body arch-status {
  --arch-status-inset: auto 0 var(--ion-safe-area-bottom, 0px) auto;
  --arch-status-background: var(--ion-card-background, var(--ion-background-color, #fff));
  --arch-status-color: var(--ion-text-color, #000);
  --arch-status-info: var(--ion-color-primary);
  --arch-status-success: var(--ion-color-success);
  --arch-status-warning: var(--ion-color-warning);
  --arch-status-error: var(--ion-color-danger);
}

body:has(ion-tab-bar[slot='bottom']) arch-status { --arch-status-inset: auto 0 calc(3.5rem + var(--ion-safe-area-bottom, 0px)) auto; }
`;

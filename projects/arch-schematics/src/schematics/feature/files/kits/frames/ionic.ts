import { code } from '../../../../../code';
import type { Ionic } from '../../../../../workspace/app/ionic';
import type { ImportSigns } from '../import-signs';
import type { Bar, Frame } from './frame';
import { stylesheet } from './ionic-stylesheet';

const standalone: ImportSigns = {
  IonBackButton: /<ion-back-button /,
  IonButton: /<ion-button /,
  IonButtons: /<ion-buttons /,
  IonContent: /<ion-content>/,
  IonHeader: /<ion-header>/,
  IonRouterLink: /<ion-button routerLink/,
  IonRouterLinkWithHref: /<a [^>]*routerDirection/,
  IonTitle: /<ion-title>/,
  IonToolbar: /<ion-toolbar>/,
};

const leaving: Frame['leaving'] = {
  members: code`
    private readonly nav = inject(NavController);
    private readonly route = inject(ActivatedRoute);
  `,
  to: (path) => code`
    // Unlike navigateBack, this keeps the pages below when its target is not among them.
    void this.nav.navigateForward(${path}, { relativeTo: this.route, replaceUrl: true, animationDirection: 'back' });
  `,
};

/** Ionic's outlet gives a page the whole screen, and leaves its header and its scrolling to it. */
export function ionicFrame({ from, usesModule }: Ionic): Frame {
  const imports = usesModule ? { IonicModule: /<ion-content>/ } : standalone;
  return {
    imports: { ...imports, RouterLink: /<ion-button routerLink/ },
    symbols: new Map([...Object.keys(imports), 'NavController'].map((name) => [name, from])),
    stylesheet: { name: 'arch-ionic', sign: /\bion-content \.arch-page\b/, content: stylesheet },
    host: false,
    linkUp: 'routerLink=".." routerDirection="back"',
    leaving,
    page,
    members: (template) =>
      template.includes('[defaultHref]="backHref"') &&
      code`
        /** Where Back leads when the app was opened at this page. */
        protected readonly backHref = inject(Router).createUrlTree(['..'], { relativeTo: inject(ActivatedRoute) }).toString();
      `,
    unlessInBar: () => false,
  };
}

function page({ title, hasOwnHeading, leadsUp, action }: Bar, content: string): string {
  const end =
    action &&
    code`
      <ion-buttons slot="end">
        <ion-button routerLink="${action.link}">${action.label}</ion-button>
      </ion-buttons>
    `;
  return code`
    <ion-header>
      <ion-toolbar>
        <ion-buttons slot="start">
          <ion-back-button ${leadsUp && '[defaultHref]="backHref"'} />
        </ion-buttons>
        <ion-title>${hasOwnHeading ? title : `\n<h1 class="arch-title">${title}</h1>\n`}</ion-title>
        ${end}
      </ion-toolbar>
    </ion-header>

    <ion-content>
      <div class="arch-page">
        ${content}
      </div>
    </ion-content>
  `;
}

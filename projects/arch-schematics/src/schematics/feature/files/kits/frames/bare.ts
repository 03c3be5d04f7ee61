import { code } from '../../../../../code';
import type { Frame } from './frame';

/** A page in a plain `<router-outlet>` is only its content. */
export const bareFrame: Frame = {
  imports: {},
  symbols: new Map(),
  host: "host: { class: 'arch-page' },",
  linkUp: 'routerLink=".."',
  leaving: {
    members: code`
      private readonly router = inject(Router);
      private readonly route = inject(ActivatedRoute);
    `,
    to: (path) =>
      `void this.router.navigate(${path}, { relativeTo: this.route, replaceUrl: true });`,
  },
  page: (_bar, content) => content,
  members: () => false,
  unlessInBar: (markup) => markup,
};

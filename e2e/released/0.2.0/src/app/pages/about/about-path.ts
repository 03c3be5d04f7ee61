import { routePath } from 'arch-lib/router';

export const aboutPath = routePath('about');

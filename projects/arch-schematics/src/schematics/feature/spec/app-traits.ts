import { canProvideAtRoot } from '../../../workspace';
import { type Ionic, readIonic } from '../../../workspace/app/ionic';
import { allBuildOptions, type Project } from '../../../workspace/project';
import { Sources } from '../../../workspace/syntax/sources';

/** What about an app, beside its conventions, changes the code that suits it. */
export interface AppTraits {
  readonly serverRendered: boolean;
  /** Under `exactOptionalPropertyTypes`, a property must say that it takes `undefined`. */
  readonly exactOptionals: boolean;
  /** Whether the app's own providers can be edited. If not, a feature's routes provide it. */
  readonly providesAtRoot: boolean;
  readonly ionic?: Ionic;
}

export function readTraits(project: Project): AppTraits {
  return {
    serverRendered: allBuildOptions(project).some((options) => options['server']),
    exactOptionals: new Sources(project).options.exactOptionalPropertyTypes === true,
    providesAtRoot: canProvideAtRoot(project),
    ionic: readIonic(project),
  };
}

import type { Rule } from '@angular-devkit/schematics';
import { parseOptions } from '../../options';
import { pascal } from '../../naming';
import { openPart, writePart } from '../../feature-parts/part';
import { addRouteProvider, type Project } from '../../workspace';
import { targetOptions } from '../../workspace/project';
import definition from './definition';
import { planUseCase, type UseCasePlan } from './model';
import { useCaseSpec } from './spec-template';
import { useCaseFiles } from './templates';

export default function useCase(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const part = openPart(tree, context, options, { suffix: 'use-case', layer: 'domain' });
    const { project, folder, feature } = part;
    const plan = planUseCase(part, options);
    const { name, file, kind } = plan;
    await writePart(part, { ...useCaseFiles(plan), [`${file}.spec.ts`]: useCaseSpec(plan) });

    if (feature?.routes) {
      const beside = `${pascal(feature.name)}Repository`;
      addRouteProvider(project, feature.routes, { name, file: `${folder}/${file}.ts`, beside });
    } else {
      context.logger.info(`To inject it, add ${name} to the providers of a route or of the app.`);
    }
    if (!plan.call) {
      const place = kind === 'background' ? `${plan.work}()` : `${name}.execute()`;
      context.logger.info(`Write its logic in ${place}.`);
    }
    if (plan.topic) context.logger.info(topicNote(plan));
    if (kind === 'background') noteWorkerSetup(project);
  };
}

function topicNote({ name, topic, topicUse }: UseCasePlan): string {
  return topicUse
    ? `${name} ${topicUse.method} ${topicUse.topics}.`
    : `If it reads or changes ${topic}, extend ReadUseCase or WriteUseCase, so that pages follow.`;
}

/** Angular's esbuild builders bundle a worker as it is. The webpack one needs a setting. */
function noteWorkerSetup(project: Project): void {
  const { architect, targets } = project.config;
  const isWebpack = (architect ?? targets)?.['build']?.builder?.endsWith(':browser');
  if (project.isLibrary) {
    project.logger.warn(
      'ng-packagr does not bundle workers. Keep the worker and its launcher in an app.',
    );
  } else if (isWebpack && !targetOptions(project, 'build')['webWorkerTsConfig']) {
    project.logger.warn(
      'The webpack builder bundles workers only with the build option "webWorkerTsConfig". ' +
        `Run "${project.isNx ? 'nx g @nx/angular:web-worker' : 'ng generate web-worker'} app --project ${project.name}" once to set it up.`,
    );
  }
}

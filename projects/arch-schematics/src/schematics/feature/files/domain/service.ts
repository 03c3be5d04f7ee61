import { parseName, pascal } from '../../../../naming';
import type { Feature } from '../../model/feature';

/** The decorator of a class that the whole app can inject, as the app's own CLI writes it. */
export function rootService(feature: Feature): string {
  const { conventions, names, shapes, targets } = feature;
  const types = [
    names.Entity,
    ...[...shapes.values()].map(({ typeName }) => typeName),
    ...targets.map(({ spec }) => pascal(parseName(spec.name).name)),
  ];
  // An entity may well be called Service, and keeps its name.
  const usesService = conventions.serviceDecorator === 'Service' && !types.includes('Service');
  return usesService ? '@Service()' : "@Injectable({ providedIn: 'root' })";
}

/** Whether the source of a class has such a decorator. */
export function isRootService(source: string): boolean {
  return /@Service\(\)|@Injectable\(\{\s*providedIn:/.test(source);
}

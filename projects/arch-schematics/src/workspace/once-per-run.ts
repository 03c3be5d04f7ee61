import type { Project } from './project';

/**
 * Does once what would come out the same for each feature of a run. Listing a folder, or reading
 * the app's providers, costs as much as the run has written so far.
 */
export function oncePerRun<Args extends unknown[], T>(
  work: (project: Project, ...args: Args) => T,
): (project: Project, ...args: Args) => T {
  const known = new WeakMap<Project, T>();
  return (project, ...args) => {
    if (!known.has(project)) known.set(project, work(project, ...args));
    return known.get(project) as T;
  };
}

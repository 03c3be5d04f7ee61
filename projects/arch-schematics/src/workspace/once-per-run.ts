import type { Project } from './project';

/**
 * Does once what would come out the same for each feature of a run. Listing a folder, or reading
 * the app's providers, costs as much as the run has written so far.
 */
export function oncePerRun<Args extends string[], T>(
  work: (project: Project, ...args: Args) => T,
): (project: Project, ...args: Args) => T {
  const byProject = new WeakMap<Project, Map<string, T>>();
  return (project, ...args) => {
    const known = byProject.get(project) ?? new Map<string, T>();
    byProject.set(project, known);
    const key = JSON.stringify(args);
    if (!known.has(key)) known.set(key, work(project, ...args));
    return known.get(key) as T;
  };
}

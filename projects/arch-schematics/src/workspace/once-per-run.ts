import type { Project } from './project';

/**
 * Reads a habit of the workspace once, however many features a run writes. Listing a folder costs
 * as much as the run has written so far, and what it writes follows the habit anyway.
 */
export function oncePerRun<Args extends unknown[], T extends object>(
  read: (project: Project, ...args: Args) => T,
): (project: Project, ...args: Args) => T {
  const known = new WeakMap<Project, T>();
  return (project, ...args) => {
    const value = known.get(project) ?? read(project, ...args);
    known.set(project, value);
    return value;
  };
}

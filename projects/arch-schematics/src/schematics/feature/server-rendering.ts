import { allBuildOptions, type Project } from '../../workspace/project';

export function isServerRendered(project: Project): boolean {
  return allBuildOptions(project).some((options) => options['server']);
}

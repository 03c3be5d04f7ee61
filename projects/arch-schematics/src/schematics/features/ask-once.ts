import type { Project } from '../../workspace';

/** The project, on which a question whose choices were offered before gets the same answer. */
export function askingOnce(project: Project): Project {
  const { ask } = project;
  if (!ask) return project;
  const answers = new Map<string, string>();
  return {
    ...project,
    async ask(question) {
      // The first line names the feature. A lone line asks again, after an answer that was no choice.
      const choices = question.split('\n').slice(1).join('\n');
      const answer = answers.get(choices) ?? (await ask(question));
      if (choices) answers.set(choices, answer);
      return answer;
    },
  };
}

import { createApp, followManual, sectionsOf } from '../support';

const sections = sectionsOf('docs/recipes.md');

export const recipeNames = [...sections.keys()].filter(Boolean);

/** A fresh app in which these recipes were followed. `own` replaces their example addresses. */
export async function appWithRecipes(
  names: string[],
  { angular, own = {} }: { angular?: 21 | 22; own?: Record<string, string> } = {},
) {
  const app = await createApp({ angular });
  for (const name of ['', ...names]) {
    const text = Object.entries(own).reduce(
      (recipe, [example, address]) => recipe.replaceAll(example, address),
      sections.get(name)!,
    );
    await followManual(app, text);
  }
  return app;
}

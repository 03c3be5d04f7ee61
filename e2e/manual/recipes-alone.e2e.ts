import { expect, test } from '../support';
import { appWithRecipes, recipeNames } from './recipes';

for (const name of recipeNames) {
  test(`"${name}" alone builds on Angular 22, and the specs pass`, { tag: '@slow' }, async () => {
    const app = await appWithRecipes([name], { angular: 22 });
    await app.build();
    expect((await app.ng('test --watch=false')).output).toMatch(/Tests +\d+ passed/);
  });
}

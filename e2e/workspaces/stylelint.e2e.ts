import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandIn, createApp, expect, paste, test } from '../support';

const packages = {
  stylelint: '^18',
  'stylelint-config-standard': '^41',
  'stylelint-config-standard-scss': '^18',
};

for (const [style, standard] of [
  ['css', 'stylelint-config-standard'],
  ['scss', 'stylelint-config-standard-scss'],
]) {
  test(`every kit’s stylesheet passes ${standard}`, { tag: '@slow' }, async () => {
    const app = await createApp({ flags: [`--style=${style}`], packages });
    const configure = (rules: object) =>
      app.write({ '.stylelintrc.json': JSON.stringify({ extends: standard, rules }) });
    const lint = () => app.run('stylelint', [`src/*.${style}`], { mayFail: true });
    configure({});
    const { output } = await app.ng('generate feature product');

    const built = await app.build();
    const sheet = readdirSync(built).find((name) => name.endsWith('.css'))!;
    expect(readFileSync(join(built, sheet), 'utf8')).toContain('.arch-page');

    // The other stylesheets need only the signs of their kits, since nothing is built with them.
    app.write({
      'package.json': (text) =>
        text.replace('"dependencies": {', '$& "@angular/material": "21", "@ionic/angular": "9",'),
      'src/app/app.html': '<ion-app><ion-router-outlet /></ion-app>',
    });
    await app.ng('generate feature order --ui material', { mayWarn: true });
    expect(readdirSync(app.path('src')).filter((name) => name.startsWith('arch'))).toHaveLength(3);
    expect(await lint()).toMatchObject({ status: 0, output: '' });

    configure({ 'color-hex-length': 'long' });
    const own = ['src/arch.' + style];
    expect((await app.run('stylelint', own, { mayFail: true })).output).toContain(
      'color-hex-length',
    );
    await paste(app, commandIn(output, /Stylelint rules/));
    await app.run('stylelint', own);
  });
}

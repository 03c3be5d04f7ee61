import { commandIn, createApp, createBareApp, expect, paste, tarball, test } from '../support';

// The advice about guards, proxies, ESLint and Nx is followed in the files of those names.

test('the commands that set up each of several apps work', { tag: '@slow' }, async () => {
  const app = await createBareApp();
  await app.ng('generate application admin --skip-install');
  app.write({ 'angular.json': (text) => text.replace('"root": ""', '"root": "src"') });
  const { output } = await app.ng(['add', tarball(), '--skip-confirmation']);
  const commands = output.match(/ng add .*--project.*/g) ?? [];
  expect(commands).toHaveLength(2);
  for (const command of commands) {
    await paste(app, commandIn((await paste(app, command)).output, /first feature/));
  }
  for (const folder of ['src/app', 'projects/admin/src/app']) {
    expect(app.read(`${folder}/app.config.ts`)).toContain('provideArch()');
    expect(app.read(`${folder}/app.routes.ts`)).toContain('product.routes');
  }
});

test('the commands that other messages give work', async () => {
  const app = await createApp();
  const quoted = async (command: string) => {
    const { output } = await app.ng(command, { mayFail: true });
    expect(output).toContain(`"ng generate`);
    return /"(ng generate .*?)"/.exec(output)![1];
  };

  await paste(app, await quoted('generate page report --feature order'));
  await app.ng('generate page report --feature order');

  const { output } = await app.ng(['generate', 'feature', 'note', '--write-spec', 'my notes.yaml']);
  await paste(app, commandIn(output, /Adjust/));
  expect(app.exists('src/app/features/note/note.routes.ts')).toBe(true);

  app.write({
    'angular.json': (text) =>
      text.replace('@angular/build:application', '@angular-devkit/build-angular:browser'),
  });
  await paste(app, await quoted('generate use-case sum --kind background'));
  expect(app.read('angular.json')).toContain('webWorkerTsConfig');
});

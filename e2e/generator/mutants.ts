import { cpSync, readdirSync } from 'node:fs';
import { type App, expect } from '../support';
import { runJest } from './toolchain';

/** A slip in the default feature: the page whose specs must notice, the file, and the edit. */
const slips: Record<string, [string, string, string | RegExp, string]> = {
  'the list is ignored': [
    'list',
    'get-category-list',
    '.getList()',
    '.getList().pipe(map(() => []))',
  ],
  'the list never loads': [
    'list',
    'list-view-model',
    'List))',
    'List), { input: () => undefined })',
  ],
  'get passes another id': ['detail', 'get-category', '.get(id)', ".get('102')"],
  'delete only reads': ['detail', 'delete-category', '.delete(id)', '.get(id)'],
  'the wrong param is read': ['detail', 'detail-view-model', 'input: this.id', "input: () => 'id'"],
  'a second delete is queued': [
    'detail',
    'detail-view-model',
    'onSuccess:',
    "concurrency: 'queue', onSuccess:",
  ],
  'delete does not wait for an answer': ['detail', 'detail-view-model', 'agreed &&', ''],
  'create drops the input': ['form', 'create-category', '.create(draft)', ".create({ name: '' })"],
  'update drops the changes': [
    'form',
    'update-category',
    '.update(category, changes)',
    '.update(category, category)',
  ],
  'the edit drops the input': [
    'form',
    'form-view-model',
    '...save.edit(toCategoryDraft)',
    'edit: (same) => same',
  ],
  'an edit makes a new record': [
    'form',
    'form-view-model',
    /=>\s+this\.editing\s+\?/,
    '=> false ?',
  ],
  'unsaved input is lost': [
    'form',
    'form-view-model',
    'success:',
    'askBeforeLeaving: false, success:',
  ],
};

/** Runs the specs of one copy of the feature for each slip, and gives the copies that fail them. */
export async function breakOnPurpose(app: App) {
  const original = app.path('src/app/features/category');
  const files = readdirSync(original, { recursive: true, encoding: 'utf8' });
  const copyTo = (folder: string) => cpSync(original, app.path(folder), { recursive: true });
  // A feature finds the app's page driver two folders above itself.
  cpSync(app.path('src/app/testing'), app.path('testing'), { recursive: true });
  // This one shows that a copy does not fail merely for being one.
  const folders: Record<string, string> = { unbroken: 'mutants/none/presentation' };
  copyTo('mutants/none');
  for (const [index, [name, [page, file, before, after]]] of Object.entries(slips).entries()) {
    copyTo(`mutants/${index}`);
    folders[name] = `mutants/${index}/presentation/${page}`;
    const path = `mutants/${index}/${files.find((each) => each.endsWith(`${file}.ts`))}`;
    expect(app.read(path), name).toMatch(before);
    app.write({ [path]: (text) => `import { map } from 'rxjs';\n${text.replace(before, after)}` });
  }
  const { failures } = await runJest(app, folders);
  return { broken: Object.keys(slips), failing: [...new Set(failures.map(({ group }) => group))] };
}

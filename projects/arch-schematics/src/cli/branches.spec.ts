import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { archLib, contentsOf, useWorkspace, write } from '../../test/command';

useWorkspace();
const folder = 'src/app/features/ticket';
const form = `${folder}/presentation/form/ticket-form-page.html`;
const entity = `${folder}/domain/ticket.ts`;

function git(...args: string[]) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const env = { PATH: process.env['PATH'], GIT_CONFIG_NOSYSTEM: '1' };
  return spawnSync('git', [...identity, ...args], { encoding: 'utf8', env }).stdout;
}
const commit = () => [git('add', '-A'), git('commit', '-m', 'Change')];
const prepend = (path: string, line: string) =>
  write({ [path]: `${line}\n${readFileSync(path, 'utf8')}` });
const add = (field: string) => archLib(`generate feature ticket --update --add-fields ${field}`);

const branches = {
  mine: { field: 'due:date', edit: () => prepend(form, '<h2>Mine</h2>') },
  other: { field: 'size:integer', edit: () => prepend(entity, '// Theirs\n') },
};

/** Leaves the branch `mine` in the middle of merging `other`. */
beforeEach(async () => {
  await archLib('generate feature ticket --fields title --api /api/tickets');
  git('init', '-b', 'start');
  commit();
  for (const name of ['other', 'mine'] as const) {
    git('checkout', '-b', name, 'start');
    await add(branches[name].field);
    branches[name].edit();
    commit();
  }
  git('merge', 'other');
});

/** The feature with both edits and both fields, made on one branch. */
async function withoutBranches(first: 'mine' | 'other', second: 'mine' | 'other') {
  git('checkout', '--force', first);
  await add(branches[second].field);
  branches[second].edit();
  return contentsOf(folder);
}

describe('two branches that each add a field', () => {
  it.each([
    ['mine', 'other', 'mine'],
    ['mine', 'other', 'other'],
    ['other', 'mine', 'mine'],
  ] as const)(
    'merge as the manual says, keeping %s, adding %s, with the base of %s',
    async (kept, added, base) => {
      const conflicts = git('diff', '--name-only', '--diff-filter=U').trim().split('\n');
      expect(conflicts).toEqual(expect.arrayContaining([entity, `${folder}/feature.base`]));
      const marked = /^<{7} .*\n([^]*?)^={7}\n([^]*?)^>{7} .*\n/gm;
      for (const path of conflicts) {
        write({
          [path]: readFileSync(path, 'utf8').replace(marked, kept === 'mine' ? '$1' : '$2'),
        });
      }
      git('checkout', kept, '--', `${folder}/feature.json`, `${folder}/feature.applied.json`);
      git('checkout', base, '--', `${folder}/feature.base`);

      expect(await add(branches[added].field)).toMatchObject({ status: 0, stderr: '' });

      expect(contentsOf(folder)).toEqual(await withoutBranches(kept, added));
    },
  );

  it('show no base in a diff', () => {
    expect(git('diff', 'start', 'mine', '--', `${folder}/feature.base`)).toContain('Binary files');
  });
});

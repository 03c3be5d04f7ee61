import fs from 'node:fs';
import { archLib, contentsOf, useWorkspace, write } from '../../test/command';

const place = useWorkspace();
const entity = 'src/app/features/ticket/domain/ticket.ts';
const generate = 'generate feature ticket --fields title,notes --layers domain --methods create';
/** It creates, changes and deletes files. */
const change = 'generate feature ticket --update --remove-fields notes --methods get';
const everything = () => contentsOf(place.root);

const writes = [
  'writeFileSync',
  'copyFileSync',
  'renameSync',
  'chmodSync',
  'mkdirSync',
  'rmSync',
  'rmdirSync',
] as const;

/**
 * Runs a command as if its process ended at the write of this number, from 1: half of that write
 * reaches the disk, and nothing after it. Gives whether the run got as far.
 */
async function killedAt(fatal: number, line: string) {
  let count = 0;
  for (const method of writes) {
    const real = fs[method] as (...args: unknown[]) => void;
    jest.spyOn(fs, method).mockImplementation(((...args: [string, string | Buffer]) => {
      if (++count < fatal) return real(...args);
      if (count === fatal && method === 'writeFileSync') {
        real(args[0], args[1].slice(0, args[1].length / 2));
      }
    }) as never);
  }
  await archLib(line);
  jest.restoreAllMocks();
  return count >= fatal;
}

function restore(contents: Record<string, string | null>) {
  for (const name of fs.readdirSync('.')) fs.rmSync(name, { recursive: true });
  for (const [path, text] of Object.entries(contents)) if (text !== null) write({ [path]: text });
}

/** Kills a command at the first write that leaves the workspace as `isReached` wants it. */
async function killedOnce(line: string, isReached: () => boolean) {
  const start = everything();
  for (let fatal = 1; await killedAt(fatal, line); fatal++) {
    if (isReached()) return;
    restore(start);
  }
  throw new Error('No kill left such a workspace.');
}

describe('a command that is killed', () => {
  it.each([
    ['generating', [], generate],
    ['updating', [generate], change],
  ])('at any write while %s is completed by a rerun', async (_, earlier, line) => {
    for (const each of earlier) await archLib(each);
    const start = everything();
    await archLib(line);
    const end = everything();

    let fatal = 1;
    for (restore(start); await killedAt(fatal, line); restore(start), fatal++) {
      const { status } = await archLib(line);
      expect({ fatal, status, files: everything() }).toEqual({ fatal, status: 0, files: end });
    }
    expect(fatal).toBeGreaterThan(12);
  });

  describe('halfway through an update', () => {
    let start: Record<string, string | null>;
    let half: Record<string, string | null>;
    beforeEach(async () => {
      await archLib(generate);
      start = everything();
      await killedOnce(change, () => everything()[entity] !== start[entity]);
      half = everything();
    });

    it('is not taken for done by a check or a dry run, which write nothing', async () => {
      for (const line of ['generate feature ticket --check', `${change} --dry-run`]) {
        expect(await archLib(line)).toMatchObject({
          status: 3,
          stderr: expect.stringContaining('An earlier run was interrupted'),
        });
      }
      expect(everything()).toEqual(half);
    });

    it('is taken back by any other command, even if that is killed too', async () => {
      const other = 'generate feature ticket --update';
      for (let fatal = 1; await killedAt(fatal, other); restore(half), fatal++) {
        await archLib(other);
        expect({ fatal, files: everything() }).toEqual({ fatal, files: start });
      }
      restore(half);
      expect((await archLib(other)).stderr).toContain('what it had written was taken back');
    });

    it('loses no edit that you have made since', async () => {
      fs.appendFileSync(entity, '// Mine\n');

      const { status, stderr } = await archLib(change);

      expect([status, stderr]).toEqual([0, expect.stringContaining(`and stay:\n  ${entity}`)]);
      expect(everything()[entity]).toBe(`${half[entity]}// Mine\n`);
    });
  });
});

import {
  array,
  crud,
  gives,
  integer,
  object,
  takes,
  text,
  write,
} from '../../../test/openapi-descriptions';
import { filesOf, newApp, runSchematic, withFiles } from '../../../test/schematic-runner';

const named = (more = {}) =>
  object({ id: { ...integer, readOnly: true }, name: text, ...more }, 'id', 'name');
const openapi = write('hotel.json', {
  openapi: '3.0.3',
  paths: {
    ...crud('/rooms/{roomId}/notes', named()),
    ...crud('/lamps', named({ roomId: integer })),
    ...crud('/rooms', named({ floor: integer })),
    '/login': { post: takes(object({ password: text })) },
    '/colours': { get: gives(array(text)) },
  },
});
const options = { openapi, skipTests: true };
const home = '/src/app/features';
const specIn = (files: Record<string, string>, name: string) =>
  JSON.parse(files[`${home}/${name}/feature.json`]);

describe('ng generate features', () => {
  it('makes the related features of a whole API, and says what it left out', async () => {
    const app = await runSchematic('ng-add', {}, await newApp());
    const { tree, output } = await runSchematic('features', options, app.tree);
    const files = filesOf(tree);

    expect(specIn(files, 'lamp').fields[2]).toMatchObject({ type: 'ref', feature: 'room' });
    expect(specIn(files, 'note').fields[1]).toMatchObject({ feature: 'room', fromRoute: true });
    expect(files['/src/app/app.routes.ts']).toContain('rooms/:roomId/notes');
    expect(files['/src/app/app.html']).toMatch(/Lamps[^]*Rooms/);
    expect(output).toMatch(/lamp +\/lamps +all +id +- +- +room\n/);
    expect(output).toMatch(/login +it has no list, only POST \/login/);
    expect(output).toMatch(/colour +GET \/colours: it does not reply with a JSON list of objects/);
  });

  it.each(['features', 'feature'])(
    'gives a picker the feature that it reads from, to which %s later adds pages',
    async (schematic) => {
      const first = await runSchematic(schematic, { ...options, name: 'lamp' }, await newApp());
      const entity = `${home}/room/domain/room.ts`;
      const edited = withFiles(first.tree, {
        [entity]: (code) => `${code}\nexport const LOBBY = 0;\n`,
      });
      const second = await runSchematic(
        schematic,
        { ...options, name: schematic === 'feature' ? 'room' : undefined },
        edited,
      );

      expect(first.tree.files.join()).toContain('room/room-lookup.ts');
      expect(first.tree.files.join()).not.toContain('room/presentation');
      expect(second.tree.files.join()).toContain('room/presentation/form');
      expect(second.tree.readText(entity)).toContain('LOBBY');
      expect(second.tree.readText('/src/app/app.routes.ts')).toContain("'rooms'");
    },
  );

  it('adds a proxy for the prefix of the paths, also afterwards', async () => {
    const given = {
      ...options,
      openapi: write('prefixed.json', { openapi: '3.1.0', paths: crud('/api/lamps', named()) }),
    };
    const first = await runSchematic('features', given, await newApp());
    const { tree } = await runSchematic(
      'features',
      { ...given, proxy: 'http://localhost:3000' },
      first.tree,
    );

    expect(first.output).toContain('no proxy for /api/lamps');
    expect(tree.readText(tree.files.find((path) => path.includes('proxy'))!)).toContain('/api/');
  });

  it('refuses all if one of the named cannot be used', async () => {
    await expect(
      runSchematic('features', { ...options, name: 'lamp,colour' }, await newApp()),
    ).rejects.toThrow(/^colour: No operation .* can be used/);
  });
});

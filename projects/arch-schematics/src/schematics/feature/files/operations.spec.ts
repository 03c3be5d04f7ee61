import { HostTree } from '@angular-devkit/schematics';
import { liveRepository } from '../../../../test/live-repository';
import { newApp, runRule } from '../../../../test/schematic-runner';
import { openProject, readConventions } from '../../../workspace';
import { resolveFeature } from '../model/feature';
import type { Operation } from '../model/operations';
import { readTraits } from '../spec/app-traits';
import { planFiles } from './plan';

const request = { verb: 'POST', path: '/{id}/archive' };
const archive: Operation = {
  kind: 'action',
  method: 'archive',
  useCase: 'ArchiveOrder',
  isUsual: false,
  request,
  endpoint: request,
  removes: false,
  command: 'archive',
  does: 'archives',
  doing: 'archiving',
  done: 'archived',
  texts: ({ label, Label }) => ({
    button: 'Archive',
    question: `Archive this ${label}?`,
    warning: 'It leaves the list.',
    busy: 'Archiving…',
    success: `${Label} archived.`,
  }),
};

describe('one more entry in the list of operations', () => {
  const files = new HostTree();

  beforeAll(async () => {
    await runRule(
      (tree, context) => {
        const project = openProject(tree, context, {});
        const spec = { version: 1 as const, name: 'order', api: '/api/orders' };
        const usual = resolveFeature(spec, readConventions(project), readTraits(project));
        const planned = planFiles(
          { ...usual, operations: [...usual.operations, archive] },
          {
            folder: '/order',
            appFolder: '/app',
            layers: ['domain', 'data', 'presentation'],
            skipTests: false,
          },
        );
        for (const { path, content } of planned) files.create(path, content);
      },
      await newApp(),
    );
  });

  it('is a request of the HTTP repository', async () => {
    const call = liveRepository(files, '/order/data/http-order-repository');

    const { requests } = await call('archive', ['7'], {});

    expect(requests).toEqual(['POST /api/orders/7/archive']);
  });

  it('is a use case that refreshes the record', () => {
    expect(files.readText('/order/domain/archive-order.ts')).toContain('ORDER_TOPIC.one(id)');
  });

  it("is a button on the record's page, which only a removal leaves", () => {
    const page = '/order/presentation/detail/order-detail';
    expect(files.readText(`${page}-page.html`)).toContain('(click)="vm.archiveOrder()">Archive<');
    expect(files.readText(`${page}-view-model.ts`)).toContain("title: 'Archive this order?'");
    expect(files.readText(`${page}-view-model.ts`)).not.toContain("'archived'");
  });
});

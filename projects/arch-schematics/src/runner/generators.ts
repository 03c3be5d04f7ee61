import type { Rule } from '@angular-devkit/schematics';
import { type SchematicDefinition, suggest } from '../options';
import feature from '../schematics/feature/definition';
import features from '../schematics/features/definition';
import page from '../schematics/page/definition';
import reducer from '../schematics/reducer/definition';
import repository from '../schematics/repository/definition';
import scope from '../schematics/scope/definition';
import useCase from '../schematics/use-case/definition';
import viewModel from '../schematics/view-model/definition';
import { CommandError } from './failure';

export interface Generator {
  readonly definition: SchematicDefinition;
  /** Lazy, so that help and validation do not wait for TypeScript to load. */
  readonly load: () => Promise<{ default: (options: object) => Rule }>;
}

/** The schematics that the command, the MCP server and the reference offer, in the order shown. */
export const generators: readonly Generator[] = [
  { definition: feature, load: () => import('../schematics/feature') },
  { definition: features, load: () => import('../schematics/features') },
  { definition: page, load: () => import('../schematics/page') },
  { definition: viewModel, load: () => import('../schematics/view-model') },
  { definition: useCase, load: () => import('../schematics/use-case') },
  { definition: repository, load: () => import('../schematics/repository') },
  { definition: scope, load: () => import('../schematics/scope') },
  { definition: reducer, load: () => import('../schematics/reducer') },
];

export const schematicNames = generators.map(({ definition }) => definition.name);

export function findGenerator(given: string): Generator {
  const name = given.replace(/^arch-lib:/, '');
  const found = generators.find(({ definition }) => definition.name === name);
  if (found) return found;
  throw new CommandError(
    'usage',
    `There is no schematic ${JSON.stringify(given)}. ${suggest(name, schematicNames)}`,
  );
}

import { SchematicsException } from '@angular-devkit/schematics';
import { type OptionsOf, validate } from '../../../options';
import { kebab } from '../../../naming';
import {
  featureSettings,
  type FeatureSpec,
  featureSpecSchema,
  nameSchema,
} from '../../../spec/feature-spec';
import { withParents } from '../../../spec/parents';
import type { OpenApiResult } from '../../../openapi';
import type { Project } from '../../../workspace';
import type definition from '../definition';
import { requestIn, savedLocation } from './description';
import { noteUnlinked, surroundingsOf } from './related/described-relations';
import { canReferTo, findFeature } from './related/find-related';
import type { Source } from '../saved/source';

type Options = OptionsOf<typeof definition>;

/** The one spec that the flags, a spec file or an OpenAPI description add up to. */
export async function loadSpec(
  options: Options,
  project: Project,
  home: string,
): Promise<{ spec: FeatureSpec; source?: Source; lookups?: readonly FeatureSpec[] }> {
  const flags = Object.entries(options).filter(([key, value]) =>
    // An empty answer to the prompt leaves the name to the spec.
    key === 'name' ? value || !options.spec : key in featureSettings,
  );
  const given: Partial<FeatureSpec> = Object.fromEntries(flags);
  const { spec: base, lookups } = await loadBase(options, project, home);
  // From a description come only the methods that it has an operation for.
  if (options.openapi !== undefined) delete given.methods;
  const fields = withParents(
    given,
    given.fields ?? base?.fields,
    (name) => canReferTo(project, home, name),
    (name) => findFeature(project, home, name)?.spec,
  );
  const spec = withFlags({ version: 1, ...base, ...given, ...(fields && { fields }) });
  if (options.openapi === undefined || !base) return { spec };
  const openapi = savedLocation(project.tree, options.openapi);
  return { spec, source: { openapi, ...requestIn(options), described: base }, lookups };
}

/** Validates a spec whose last changes came from flags, which the errors therefore name. */
export function withFlags(spec: object): FeatureSpec {
  return validate(featureSpecSchema, spec, ([key]) =>
    key === 'name' ? 'name' : `--${kebab(String(key))}`,
  );
}

/** The value of `--spec`: a file, or the spec itself. */
export async function readGivenSpec(spec: string): Promise<FeatureSpec> {
  const { readSpec, readSpecFile } = await import('../../../spec/read-spec');
  return /^\s*\{/.test(spec) ? readSpec(Buffer.from(spec), '--spec') : readSpecFile(spec);
}

async function loadBase(
  options: Options,
  project: Project,
  home: string,
): Promise<Partial<OpenApiResult>> {
  const { logger } = project;
  const { spec, openapi } = options;
  if (openapi === undefined) {
    if (options.operations) throw new SchematicsException('--operations needs --openapi.');
    return spec === undefined ? {} : { spec: await readGivenSpec(spec) };
  }

  const rival = (['spec', 'fields', 'idType'] as const).find((key) => options[key] !== undefined);
  if (rival) {
    throw new SchematicsException(
      `--${kebab(rival)} cannot be combined with --openapi. Use --write-spec, adjust that file, and pass it as --spec.`,
    );
  }
  const name = validate(nameSchema, options.name, () => 'name');
  const surroundings = surroundingsOf(project, home, options.writeSpec === undefined);
  const { specFromOpenApi } = await import('../../../openapi');
  const result = specFromOpenApi(openapi, { ...options, name }, surroundings);
  logger.info(result.report);
  for (const warning of result.warnings) logger.warn(warning);
  noteUnlinked(project, openapi, result.unlinked);
  return result;
}

import { type SchematicContext, SchematicsException } from '@angular-devkit/schematics';
import { type OptionsOf, validate } from '../../options';
import { kebab } from '../../naming';
import {
  featureSettings,
  type FeatureSpec,
  featureSpecSchema,
  nameSchema,
} from '../../spec/feature-spec';
import { withParents } from '../../spec/parents';
import type definition from './definition';

type Options = OptionsOf<typeof definition>;

/** The one spec that the flags, a spec file or an OpenAPI description add up to. */
export async function loadSpec(
  options: Options,
  logger: SchematicContext['logger'],
  isFeature: (name: string) => boolean,
): Promise<FeatureSpec> {
  const flags = Object.entries(options).filter(([key, value]) =>
    // An empty answer to the prompt leaves the name to the spec.
    key === 'name' ? value || !options.spec : key in featureSettings,
  );
  const given: Partial<FeatureSpec> = Object.fromEntries(flags);
  const base = await loadBase(options, logger);
  // From a description come only the methods that it has an operation for.
  if (options.openapi !== undefined) delete given.methods;
  const fields = withParents(given, given.fields ?? base.fields, isFeature);
  return withFlags({ version: 1, ...base, ...given, ...(fields && { fields }) });
}

/** Validates a spec whose last changes came from flags, which the errors therefore name. */
export function withFlags(spec: object): FeatureSpec {
  return validate(featureSpecSchema, spec, ([key]) =>
    key === 'name' ? 'name' : `--${kebab(String(key))}`,
  );
}

async function loadBase(
  options: Options,
  logger: SchematicContext['logger'],
): Promise<Partial<FeatureSpec>> {
  const { spec, openapi } = options;
  if (openapi === undefined) {
    if (options.operations) throw new SchematicsException('--operations needs --openapi.');
    if (spec === undefined) return {};
    const { readSpec, readSpecFile } = await import('../../spec/read-spec');
    return /^\s*\{/.test(spec) ? readSpec(Buffer.from(spec), '--spec') : readSpecFile(spec);
  }

  const rival = (['spec', 'fields', 'idType'] as const).find((key) => options[key] !== undefined);
  if (rival) {
    throw new SchematicsException(
      `--${kebab(rival)} cannot be combined with --openapi. Use --write-spec, adjust that file, and pass it as --spec.`,
    );
  }
  const name = validate(nameSchema, options.name, () => 'name');
  const { specFromOpenApi } = await import('../../openapi');
  const result = specFromOpenApi(openapi, { ...options, name });
  logger.info(result.report);
  for (const warning of result.warnings) logger.warn(warning);
  return result.spec;
}

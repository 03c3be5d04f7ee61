import { fileName } from '../../../../naming';
import type { Feature } from '../../model/feature';
import { mappingFile } from '../data/http-mapping';
import { apiUrl, httpRepository } from '../data/http-repository';
import { inMemoryRepository } from '../data/in-memory-repository';
import { sampleData } from '../data/sample-data';
import { entity } from '../domain/entity';
import { repository } from '../domain/repository';
import { topicFile } from '../domain/topic';
import { useCases } from '../domain/use-cases';
import { httpSpec } from '../specs/http-spec';
import { samples } from '../specs/samples';
import type { Files } from './files';

export function domainFiles(feature: Feature): Files {
  const { conventions, names } = feature;
  return {
    [`domain/${fileName(conventions, names.kebab, 'entity')}.ts`]: entity(feature),
    [`domain/${fileName(conventions, names.kebab, 'repository')}.ts`]: repository(feature),
  };
}

export function useCaseFiles(feature: Feature, folder: string): Files {
  const { conventions, names } = feature;
  return {
    [`domain/${fileName(conventions, names.kebab, 'topic')}.ts`]: topicFile(feature, folder),
    ...Object.fromEntries(
      useCases(feature, folder).map(({ name, content }) => [
        `domain/${fileName(conventions, name, 'use-case')}.ts`,
        content,
      ]),
    ),
  };
}

export function sampleFile(feature: Feature): Files {
  return { [`testing/${feature.names.kebab}-samples.ts`]: samples(feature) };
}

export function inMemoryFiles(feature: Feature): Files {
  const { conventions, names } = feature;
  return {
    [`data/in-memory-${fileName(conventions, names.kebab, 'repository')}.ts`]:
      inMemoryRepository(feature),
    [`data/${names.kebab}-sample-data.ts`]: feature.sampleData && sampleData(feature),
  };
}

export function httpFiles(feature: Feature, tests: boolean): Files {
  const name = fileName(feature.conventions, feature.names.kebab, 'repository');
  return {
    [`data/http-${name}.ts`]: httpRepository(feature),
    [`data/http-${name}.spec.ts`]: tests && httpSpec(feature),
    [`data/${feature.names.kebab}-api-url.ts`]: apiUrl(feature),
    [`data/${feature.names.kebab}-mapping.ts`]: mappingFile(feature),
  };
}

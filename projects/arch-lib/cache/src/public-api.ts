export type { CacheEntry } from './cache-entry';
export { type CacheOptions, type Freshness } from './cache-options';
export { DataCache, provideDataCache } from './data-cache';
export { ReadUseCase } from './read/read-use-case';
export { withCache, type WithCacheOptions } from './read/with-cache';
export { type Topic, topic, type TopicPart, type Topics } from './topic';
export { withInvalidation } from './write/with-invalidation';
export { WriteUseCase } from './write/write-use-case';

import type { ParamCodec, ParamType } from 'arch-lib/router';
import type { ListSort } from '../list-query';
import type { FilterTypes } from './list-state-types';

const OWN_NAMES = ['q', 'sort', 'page'];

const PAGE: ParamCodec<number> = {
  parse: (text) => (/^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined),
  format: String,
};

/** The names and types of a list's query params. */
export class ListParams {
  readonly search: string;
  readonly sort: string;
  readonly page: string;
  readonly types: Readonly<Record<string, ParamType>>;

  constructor(
    private readonly prefix: string,
    sortKeys: readonly string[],
    filters: FilterTypes,
  ) {
    [this.search, this.sort, this.page] = OWN_NAMES.map((name) => prefix + name);
    this.types = {
      [this.search]: 'string',
      [this.sort]: sortCodec(sortKeys),
      [this.page]: PAGE,
      ...Object.fromEntries(
        Object.entries(filters).map(([name, type]) => [this.filter(name), paramTypeOf(type)]),
      ),
    };
  }

  filter(name: string): string {
    return this.prefix + (OWN_NAMES.includes(name) ? `filter.${name}` : name);
  }
}

function paramTypeOf(type: FilterTypes[string]): ParamType {
  if (typeof type === 'string' || 'parse' in type) return type;
  return { parse: (text) => type.find((choice) => String(choice) === text), format: String };
}

function sortCodec(keys: readonly string[]): ParamCodec<ListSort> {
  return {
    parse(text) {
      if (keys.includes(text)) return { key: text, direction: 'asc' };
      const key = text.slice(1);
      return text.startsWith('-') && keys.includes(key) ? { key, direction: 'desc' } : undefined;
    },
    format: ({ key, direction }) => (direction === 'desc' ? `-${key}` : key),
  };
}

import * as fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { search } from '../../../property-search';
import {
  inBackticks,
  key,
  literal,
  member,
  quote,
  regExp,
  templateQuote,
  templateText,
} from './escape';

const awkward = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'\'"`\\${}<>&*/|@\n\r\u2028\0\ud800'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
});
const holds = (check: (text: string) => void) =>
  fc.assert(fc.property(awkward, check), search({ seed: 1, numRuns: 100 }));
const evaluate = (source: string) => runInNewContext(`(${source})`);

describe('text in generated code', () => {
  it('comes back unchanged from every kind of literal', () =>
    holds((text) => {
      const read = member(`({ ${key(text)}: ${literal([text])} })`, text);
      const all = `[${quote(text)}, \`${inBackticks(text)}\`, ${templateQuote(text)}, ${read}[0]]`;
      expect([...evaluate(all)]).toEqual([text, text, text, text]);
    }));

  it('cannot close an attribute, a tag or an interpolation in a template', () =>
    holds((text) => {
      expect(templateQuote(text).slice(1, -1)).not.toMatch(/['"{}<>&\n]/);
      expect(templateText(text)).toMatch(/^([^{}<>@]*|\{\{ '[^'{}<>]*' \}\})$/);
    }));

  it.each(['^\\d+$', 'a/b', '[/]', '\\-', 'a*/', "'\n"])('keeps the pattern %j', (pattern) => {
    expect(evaluate(regExp(new RegExp(pattern))).source).toBe(new RegExp(pattern).source);
  });
});

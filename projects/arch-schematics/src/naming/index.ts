export { fileName, pageClass, pageSelector } from './file-names';
export { nameProblem, parseName } from './parse-name';
export { isReserved, NamePool } from './reserved';
export {
  camel,
  constant,
  kebab,
  lettersOf,
  pascal,
  plural,
  sentence,
  singular,
  wordsOf,
} from './words';

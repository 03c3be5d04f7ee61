/**
 * Tells a use case's class from the others of its topic, alike in the server's bundle and in the
 * browser's. A minifier renames the class, but not its fields, the members it calls or its texts.
 */
export function fingerprintOf(useCase: object, execute: unknown): string {
  const words = String(execute).match(/[.'"`/]\w+/g) ?? [];
  const text = [...Object.keys(useCase), ...words.map((word) => word.slice(1))].join();
  let hash = 0;
  for (const letter of text) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0;
  return hash.toString(36);
}

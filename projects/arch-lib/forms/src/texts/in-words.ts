/** `billing.postCode` becomes "Billing post code". */
export function inWords(field: string): string {
  const words = field.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[\s._[\]$-]+/g, ' ');
  return words
    .trim()
    .toLowerCase()
    .replace(/^./u, (first) => first.toUpperCase());
}

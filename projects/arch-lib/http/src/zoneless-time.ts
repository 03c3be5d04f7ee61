/** What a time without a zone means: UTC, or the time where the user is. */
export type TimeZone = 'utc' | 'local';

const HAS_NO_ZONE = /^\d{4}-\d\d-\d\d[T ][\d:.]+$/;

export function withZone(time: string, zone: TimeZone): string {
  if (!HAS_NO_ZONE.test(time)) return time;
  const date = new Date(time.replace(' ', 'T') + (zone === 'utc' ? 'Z' : ''));
  return isNaN(+date) ? time : `${toSeconds(date)}${fractionOf(time) || '.000'}Z`;
}

export function withoutZone(time: string, zone: TimeZone): string {
  const date = new Date(withZone(time, zone));
  if (isNaN(+date)) return time;
  const shift = zone === 'utc' ? 0 : date.getTimezoneOffset() * 60_000;
  return toSeconds(new Date(+date - shift)) + fractionOf(time);
}

function toSeconds(date: Date): string {
  return date.toISOString().slice(0, -'.000Z'.length);
}

/** Taken from the text, because a Date would lose the microseconds that many servers keep. */
function fractionOf(time: string): string {
  return /\.\d*[1-9]\d*/.exec(time)?.[0] ?? '';
}

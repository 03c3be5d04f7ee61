import { code, type Fragment, paragraphs } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { isPrefilled } from '../../../model/rules';

/** The functions between a timestamp and a datetime-local input, if the form has one. */
export function timeConversions(feature: Feature): Fragment {
  const times = feature.inputs.filter(({ field }) => field.type === 'datetime');
  const toLocalTime = code`
    /** A timestamp as a datetime-local input holds it: in the user's time zone, to the minute. */
    function toLocalTime(timestamp: string | null | undefined): string {
      return timestamp ? formatDate(timestamp, "yyyy-MM-dd'T'HH:mm", 'en-US') : '';
    }
  `;
  const keeping = code`
    /** An unchanged input gives back the original, whose seconds it could not show. */
    function toTimestamp(localTime: string, original?: string | null): string {
      return original && toLocalTime(original) === localTime ? original : new Date(localTime).toISOString();
    }
  `;
  const plain = code`
    function toTimestamp(localTime: string): string {
      return new Date(localTime).toISOString();
    }
  `;
  const shows = times.some((input) => isPrefilled(feature, input));
  return times.length > 0 && (shows ? paragraphs(toLocalTime, keeping) : plain);
}

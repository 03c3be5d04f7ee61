/**
 * A locale as `Intl` takes it. Angular also accepts `en_US`, and an app may register any name, so
 * what is not understood is left off from the end. With nothing left, it is the system's.
 */
export function intlLocale(locale: string | undefined): string | undefined {
  for (const parts = locale?.split(/[-_.@]/) ?? []; parts.length; parts.pop()) {
    try {
      return Intl.getCanonicalLocales(parts.join('-'))[0];
    } catch {
      continue;
    }
  }
  return undefined;
}

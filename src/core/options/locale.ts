import { RiffleError } from '../errors';
import { quote } from '../format';

export function isLanguageTag(tag: string): boolean {
  try {
    // Loading locale data takes milliseconds, which the default is spared.
    return tag === 'en' || Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

/** For an order that needs a locale. Without this check the collator would fall back to the machine's own. */
export function checkLocale(tag: string): void {
  if (tag === 'en' || Intl.Collator.supportedLocalesOf(tag).length === 1) return;
  const reason = `No dictionary order for the language ${quote(tag)} is available here. (A browser has fewer than Node and desktop VS Code have.)`;
  throw new RiffleError('option', reason, {
    remedy: { option: 'locale', advice: 'Set %s to another language, such as en, sv or de-CH.' },
  });
}

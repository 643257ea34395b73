export const LANGUAGES = ['en', 'nl'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The conventions for dates and numbers that go with each language. */
export const LOCALES: Record<Language, string> = { en: 'en-GB', nl: 'nl-NL' };

/** The first of our languages among tags such as `nl-BE`, or else English. */
export function languageOf(...tags: (string | null | undefined)[]): Language {
  const wanted = tags.map((tag) => tag?.trim().toLowerCase().split(/[-_]/)[0]);
  return wanted.find((tag): tag is Language => LANGUAGES.some((known) => known === tag)) ?? 'en';
}

export const LANGUAGES = ["en", "de"] as const;
export type Language = (typeof LANGUAGES)[number];
export type Translated<Words = string> = Record<Language, Words>;

/** English sets the shape, so a translation that is missing or takes other arguments is a type error. */
export function translations<Words>(
  words: { en: Words } & Record<Exclude<Language, "en">, NoInfer<Words>>,
): Translated<Words> {
  return words;
}

/** From a locale such as `de`, `en-GB` or `de_DE.UTF-8`. */
export function languageOf(locale: string | null | undefined): Language {
  return LANGUAGES.find((language) => locale?.toLowerCase().startsWith(language)) ?? "en";
}

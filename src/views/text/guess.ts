import { translations } from "../../base/language.js";

/** Offers the nearest match, where there is one. */
export const guess = translations({
  en: (nearest?: string) => (nearest ? ` Did you mean “${nearest}”?` : ""),
  de: (nearest) => (nearest ? ` Meintest du „${nearest}“?` : ""),
});

const ENDINGS: Record<string, string> = { one: "st", two: "nd", few: "rd", other: "th" };

/** In English, as `2nd`. */
export const ordinal = (number: number): string =>
  `${number}${ENDINGS[new Intl.PluralRules("en", { type: "ordinal" }).select(number)]}`;

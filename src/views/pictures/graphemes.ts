const segmenter = new Intl.Segmenter("en");

/** What a reader takes for one character each: a letter with its accents, a flag, a family. */
export function graphemesOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** A lone © or ♥ is text; a selector, skin tone, joiner or keycap after it makes it an emoji. */
export function isEmoji(grapheme: string): boolean {
  return /^(\p{Emoji_Presentation}|\p{ExtPict}(\ufe0f|\u200d|\p{Emoji_Modifier})|[\d#*]\ufe0f?\u20e3)/u.test(grapheme);
}

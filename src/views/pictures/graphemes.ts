const segmenter = new Intl.Segmenter("en");

/** What a reader takes for one character each: a letter with its accents, a flag, a family. */
export function graphemesOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export function isEmoji(grapheme: string): boolean {
  return /^[\p{Extended_Pictographic}\p{Emoji_Presentation}]|^[\d#*]\ufe0f?\u20e3/u.test(grapheme);
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { drawableText } from "../../src/views/pictures/drawable.js";
import { shorten, widthOf, wrap } from "../../src/views/pictures/fit.js";
import { graphemesOf } from "../../src/views/pictures/graphemes.js";

const font = { size: 24 };

test.each([
  "Łódź Ærø Şişli Győr ẞ",
  "Đội Nguyễn Thể Công",
  "Ẹ̀kọ́",
  "Ολυμπιακός Ἀθῆναι",
  "Їжак Қайрат Ђурђевдан",
  "8½ − © ★",
])("%s is drawn as written", (text) => expect(drawableText(text)).toBe(text));

test.each(["🦊", "🇩🇪", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", "👍🏽", "👨‍👩‍👧‍👦", "👩🏽‍❤️‍💋‍👨🏿", "🏳️‍🌈", "❤️‍🔥", "🏴‍☠️", "1️⃣", "⬜", "⚔"])(
  "%s is drawn as one emoji",
  (emoji) => expect(widthOf(drawableText(emoji) ?? "", font) / font.size).toBeCloseTo(1.245, 2),
);

test.each(["東京", "FC 서울", "الأهلي", "מכבי", "ทีม", "𝐀𝐁", "♞", "a\u0336", "\ue000", "\u{1faff}"])(
  "%s is refused, whatever fonts the system has",
  (text) => expect(drawableText(text)).toBeUndefined(),
);

test("an unknown joined emoji is drawn as its parts", () => {
  expect(graphemesOf(drawableText("🦊\u200d⚽") ?? "")).toEqual(["🦊\ufe0f", "⚽\ufe0f"]);
});

test("invisible characters and towers of accents are dropped", () => {
  expect(drawableText("a\u00adb\u202ec\nd\ufe0f")).toBe("abc d");
  expect(drawableText(`x${"\u0301".repeat(30)}`)).toBe("x\u0301\u0301");
});

test("a shortened name keeps a short last word", () => {
  expect(shorten("Borussia Mönchengladbach II", font, 200)).toMatch(/^Borussia M\S*… II$/);
});

test("text wraps between words", () => {
  expect(wrap("Three points deducted", font, 160, 3)).toEqual(["Three points", "deducted"]);
});

test("wrapped lines fit, and lose nothing without an ellipsis", () => {
  const pieces = ["W", "i", " ", "-", "Ễ", "Ж", "👩🏽‍🚀", "🇩🇪"];
  const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 64, size: "max" });
  const property = fc.property(texts, fc.integer({ min: 40, max: 400 }), (typed, width) => {
    const text = drawableText(typed) ?? "";
    const lines = wrap(text, font, width, 3);
    expect(lines.length).toBeLessThanOrEqual(3);
    for (const line of lines) {
      expect(widthOf(line, font)).toBeLessThanOrEqual(width);
      expect([...pieces, "…"]).toEqual(expect.arrayContaining(graphemesOf(line)));
    }
    const kept = lines.join("").replaceAll(" ", "");
    if (!kept.includes("…")) expect(kept).toBe(text.replaceAll(" ", ""));
  });
  fc.assert(property, { seed: 5 });
});

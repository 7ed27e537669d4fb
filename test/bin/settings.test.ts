import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readSettings } from "../../bin/settings.js";
import { scratchFolder } from "../support/scratch.js";

/** The settings, and what was said about them, with this `.env` and nothing but `env` in the environment. */
function read(file, env = {}) {
  const [folder, before] = [scratchFolder(), { cwd: process.cwd(), env: process.env }];
  writeFileSync(join(folder, ".env"), file);
  const warn = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  process.chdir(folder);
  process.env = { ...env };
  try {
    return { ...readSettings(), warnings: warn.mock.calls.flat() };
  } finally {
    process.chdir(before.cwd);
    process.env = before.env;
  }
}

const TEXT = "DISCORD_TOKEN=abc.def\r\n# Für den Verein\r\nDATA_DIR=Spielpläne\r\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8 with a byte order mark", `\ufeff${TEXT}`],
  ["UTF-16", utf16(`\ufeff${TEXT}`)],
  ["UTF-16 without a mark", utf16(TEXT)],
  ["big-endian UTF-16", utf16(`\ufeff${TEXT}`).swap16()],
  ["big-endian UTF-16 without a mark", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from(TEXT, "latin1")],
  ["UTF-8 with a line of Windows-1252", Buffer.concat([Buffer.from(TEXT), Buffer.from("# Grüße", "latin1")])],
  ["UTF-8, to which PowerShell has added", Buffer.concat([Buffer.from(TEXT.slice(23)), utf16(TEXT.slice(0, 23))])],
])("a .env in %s is read", (_, file) => {
  expect(read(file)).toMatchObject({ DISCORD_TOKEN: "abc.def", DATA_DIR: "Spielpläne", warnings: [] });
});

test("an empty variable hides neither the file's value nor the default, and any other wins", () => {
  const file = 'DISCORD_TOKEN=abc\nDISCORD_TOKEN=\nLOG_LEVEL=warn\nDATA_DIR=""\nWEB_PORT=81\n';
  expect(read(file, { DISCORD_TOKEN: "", LOG_LEVEL: " ", HEALTH_PORT: "", WEB_PORT: "82" })).toMatchObject({
    DISCORD_TOKEN: "abc",
    LOG_LEVEL: "warn",
    DATA_DIR: "./data",
    HEALTH_PORT: undefined,
    WEB_PORT: 82,
  });
});

test("dotenv's variables still choose the file, and whether it wins", () => {
  const elsewhere = join(scratchFolder(), "bot.env");
  writeFileSync(elsewhere, "WEB_PORT=81");
  expect(read("", { DOTENV_CONFIG_PATH: elsewhere, DOTENV_OVERRIDE: "true", WEB_PORT: "82" }).WEB_PORT).toBe(81);
});

test("a misspelt name and a line without one are named, but no value is", () => {
  expect(read('discord_tokn=secret\nsecret\nPGPASSWORD=secret\nNOTE="two\nlines"\n').warnings).toEqual([
    expect.stringMatching(/^discord_tokn .* Did you mean DISCORD_TOKEN\?$/),
    "Line 2 of .env is not used: write it as NAME=value, or start it with #.",
  ]);
});

test("pages are off by default, and their address loses its last slash", () => {
  expect(read("")).toMatchObject({ WEB_HOST: "127.0.0.1", WEB_PORT: 8080 });
  expect(read("").PUBLIC_URL).toBeUndefined();
  expect(read("PUBLIC_URL=https://Club.example/leagues/").PUBLIC_URL).toBe("https://club.example/leagues");
});

test.each([
  ["PUBLIC_URL", "club.example"],
  ["PUBLIC_URL", "ftp://club.example"],
  ["PUBLIC_URL", "https://club.example/?page=1"],
  ["PUBLIC_URL", "https://ann:secret@club.example"],
  ["WEB_PORT", "70000"],
])("%s=%s is refused", (name, value) => {
  expect(() => read("", { [name]: value })).toThrow(`${name} must be`);
});

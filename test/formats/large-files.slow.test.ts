// Files at the limits, through the worker and its small heap.
import { expect, test } from "vitest";
import { MAX_FILE_BYTES } from "../../src/base/limits.js";
import { readUpload } from "../../src/formats/files/read-upload.js";
import { refusalOf, TODAY } from "../support/files.js";

const upload = (text) => readUpload(Buffer.from(text), TODAY);

test("70,000 lines of results are read", async () => {
  const rows = Array.from({ length: 69_999 }, (_, row) => `H${row % 300},G${Math.floor(row / 300)},${row % 7}-1`);
  const { report } = await upload(`home,away,score\n${rows.join("\n")}\n`);
  expect(report.counts).toMatchObject({ games: 69_999, results: 69_999 });
});

test.each([
  ['{"teams":[', "[],", "[]]}", "“teams” has more than 10000 entries"],
  ['{"teams":["A","B"],"rules":[', "{},", "{}]}", "“rules” has more than 10000 entries"],
  ['{"formatVersion":1,"season":{"teams":[', "{},", "{}]}}", "is wrong"],
  ['{"teams":', "[", "", "not valid JSON"],
])("5 MB of %s%s… are refused for their fault", async (start, run, end, message) => {
  const text = start + run.repeat((MAX_FILE_BYTES - 100) / run.length) + end;
  expect(await refusalOf(() => upload(text))).toContain(message);
});

test("a calendar whose zone cannot be worked out does not hold up the bot", async () => {
  const lines = `BEGIN:VCALENDAR BEGIN:VTIMEZONE TZID:Odd BEGIN:STANDARD DTSTART:16011101T020000 RRULE:FREQ=SECONDLY
    TZOFFSETFROM:-0400 TZOFFSETTO:-0500 END:STANDARD END:VTIMEZONE BEGIN:VEVENT SUMMARY:Ash_-_Elm
    DTSTART;TZID=Odd:20270306T133000 END:VEVENT END:VCALENDAR`.split(/\s+/);
  const text = `${lines.join("\r\n").replaceAll("_", " ")}\r\n`;
  expect(await refusalOf(() => upload(text))).toContain("too much time or memory");
});

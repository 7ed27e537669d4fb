// Teams typed with their home nights. `/league create` takes those from a file, so setup writes one.
import { onLine } from "../../base/refusal.js";
import { CSV_START, csvRows } from "../../formats/out/csv.js";
import { readHomeNight } from "../../formats/typed/calendar/home-night.js";
import { parseTime } from "../../formats/typed/dates/time.js";
import { attempt } from "../../formats/typed/problems.js";
import { splitList } from "../../formats/typed/team-list.js";
import type { Attachment } from "../../views/chat/parts/message.js";

const HEADINGS = ["team", "member", "home night", "venue"];

const isHomeNight = (cell: string): boolean => !(attempt(() => readHomeNight(cell)) instanceof Error);

/** `Reds @ann, thu 19:45, Town Hall`. The time may have a comma before it, and the venue commas within it. */
function rowOf([team = "", day = "", ...rest]: readonly string[]): string[] {
  const night = parseTime(rest[0] ?? "") ? `${day} ${rest.shift()}` : day;
  if (night) readHomeNight(night);
  const [name = "", ...members] = team.split(/ (?=<?@)/);
  const isHandle = name.startsWith("@");
  return [isHandle ? name.slice(1) : name, [...(isHandle ? [name] : []), ...members].join(" "), night, rest.join(", ")];
}

/** Nothing where the lines are a plain list of teams. */
export function homeNightFile(lines: readonly string[]): Attachment | undefined {
  const rows = lines.map(splitList);
  // A time of day in second place is a misspelt night rather than another team.
  const hasNights = rows.some(([, second = ""]) => /\d[:.]\d\d/.test(second) || (rows[1] && isHomeNight(second)));
  if (!hasNights) return undefined;
  const table = [HEADINGS, ...rows.map((cells, index) => onLine(index + 1, () => rowOf(cells)))];
  return { name: "teams.csv", data: Buffer.from(CSV_START + csvRows(table, "en")) };
}

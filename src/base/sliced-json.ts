// JSON of many megabytes, written and read a slice at a time. It is plain JSON, in which each slice of a list has a line.
import { giveWay, mapGivingWay, mapSlices } from "./give-way.js";

/** With no list longer than this, a document is written in one go. */
const LONG_LIST = 2000;
/** The items of a list this short can be large themselves, so each item gets a slice of its own. */
const SHORT_LIST = 32;
const NEWLINE = 10;

/** Slices the document's top-level lists. At least one of its fields must be something other than a list. */
export async function stringifyInSlices(document: object): Promise<Buffer> {
  const fields = Object.entries(document);
  const lists = fields.filter((field): field is [string, unknown[]] => Array.isArray(field[1]));
  if (lists.every(([, items]) => items.length <= LONG_LIST)) return Buffer.from(JSON.stringify(document));
  const others = Object.fromEntries(fields.filter(([, value]) => !Array.isArray(value)));
  const lines = [Buffer.from(JSON.stringify(others).slice(0, -1))];
  for (const [name, items] of lists) {
    const writeSlice = (slice: unknown[], first: number): Buffer<ArrayBuffer> =>
      Buffer.from(`\n${first ? "," : ""}${JSON.stringify(slice).slice(1, -1)}`);
    const slices = await mapSlices(items, writeSlice, items.length <= SHORT_LIST ? 1 : undefined);
    lines.push(Buffer.from(`\n,${JSON.stringify(name)}:[`), ...slices, Buffer.from("\n]"));
  }
  return Buffer.concat([...lines, Buffer.from("\n}")]);
}

function* linesIn(bytes: Buffer): Generator<string> {
  for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(NEWLINE, start);
    if (end < 0) end = bytes.length;
    yield bytes.toString("utf8", start, end);
  }
}

/** Reads the layout that `stringifyInSlices` writes, and throws for any other. */
async function parseLines(bytes: Buffer): Promise<object> {
  let fields: [string, unknown][] | undefined;
  let list: unknown[] | undefined;
  let isClosed = false;
  await mapGivingWay(linesIn(bytes), (line) => {
    const name = /^,"(\w+)":\[$/.exec(line)?.[1];
    if (!fields) fields = Object.entries(JSON.parse(`${line}}`));
    else if (list && line === "]") list = undefined;
    // The 0 stands for the items before, so that the comma is checked too.
    else if (list) list.push(...(list.length ? JSON.parse(`[0${line}]`).slice(1) : JSON.parse(`[${line}]`)));
    else if (isClosed || (!name && line !== "}")) throw new SyntaxError("No list begins here");
    else if (name) {
      list = [];
      fields.push([name, list]);
    } else isClosed = true;
  });
  if (!fields || !isClosed) throw new SyntaxError("The document ends early");
  return Object.fromEntries(fields);
}

/** As `JSON.parse`, for any JSON in UTF-8. */
export async function parseInSlices(bytes: Buffer): Promise<unknown> {
  await giveWay();
  const sliced = bytes.includes(NEWLINE) ? await parseLines(bytes).catch(() => undefined) : undefined;
  return sliced ?? JSON.parse(bytes.toString());
}

import { brotliDecompressSync } from "node:zlib";

/** Indexes into WOFF2's list of well-known tables: https://www.w3.org/TR/WOFF2/#table_dir_format */
const TABLE = { cmap: 0, glyf: 10, loca: 11, other: 63 };
const HEADER_BYTES = 48;
/** The cmap format that reaches beyond 16 bits, which every font with emoji or rare letters has. */
const SEGMENTED_COVERAGE = 12;

function characterMapOf(woff2: Buffer): Buffer {
  let cursor = HEADER_BYTES;
  const readLength = (): number => {
    let length = 0;
    let byte: number;
    do {
      byte = woff2.readUInt8(cursor++);
      length = length * 128 + (byte & 0x7f);
    } while (byte & 0x80);
    return length;
  };

  let tableStart = 0;
  let mapStart: number | undefined;
  for (let tablesLeft = woff2.readUInt16BE(12); tablesLeft > 0; tablesLeft--) {
    const flags = woff2.readUInt8(cursor++);
    const table = flags & 0x3f;
    if (table === TABLE.other) cursor += 4;
    if (table === TABLE.cmap) mapStart = tableStart;
    const untransformed = table === TABLE.glyf || table === TABLE.loca ? 3 : 0;
    const plainLength = readLength();
    tableStart += flags >> 6 === untransformed ? plainLength : readLength();
  }
  if (mapStart === undefined) throw new Error("The font has no character map");
  return brotliDecompressSync(woff2.subarray(cursor, cursor + woff2.readUInt32BE(20))).subarray(mapStart);
}

/** The characters that a font has glyphs for. The canvas cannot say: it borrows missing ones from the system. */
export function charactersOf(woff2: Buffer): Set<string> {
  const map = characterMapOf(woff2);
  const subtable = Array.from({ length: map.readUInt16BE(2) }, (_, index) =>
    map.subarray(map.readUInt32BE(8 + 8 * index)),
  ).find((candidate) => candidate.readUInt16BE(0) === SEGMENTED_COVERAGE);
  if (!subtable) throw new Error(`The font has no character map of format ${SEGMENTED_COVERAGE}`);

  const characters = new Set<string>();
  for (let group = 0; group < subtable.readUInt32BE(12); group++) {
    const last = subtable.readUInt32BE(20 + 12 * group);
    for (let code = subtable.readUInt32BE(16 + 12 * group); code <= last; code++) {
      characters.add(String.fromCodePoint(code));
    }
  }
  return characters;
}

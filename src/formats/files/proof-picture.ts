// A picture that a player attaches to a result. It is passed on as it is, and never decoded.

import { refusal } from "../../league/model/problems.js";

const MAX_MEGABYTES = 8;

/** By their first bytes, whatever the file is called. */
const ENDINGS: [RegExp, string][] = [
  [/^89504e470d0a1a0a/, "png"],
  [/^ffd8ff/, "jpg"],
  [/^47494638/, "gif"],
  [/^52494646.{8}57454250/, "webp"],
];

export function checkProofSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20) throw refusal("proofTooLarge", { megabytes: MAX_MEGABYTES });
}

/** Refuses a file that is no picture. */
export function endingOfProof(data: Buffer): string {
  checkProofSize(data.length);
  const ending = ENDINGS.find(([signature]) => signature.test(data.toString("hex", 0, 12)))?.[1];
  if (!ending) throw refusal("proofIsNoPicture");
  return ending;
}

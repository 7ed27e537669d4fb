import { Failure } from "../src/base/failure.js";
import { type Language, languageOf } from "../src/base/language.js";
import { Refusal } from "../src/base/refusal.js";

export const EXIT = { failure: 1, badInput: 2, impossible: 3, undecided: 4 } as const;

let chosen: Language | undefined;

/** The `--language` flag, else the system's. Errors that end the program are then in it too. */
export function useLanguage(flag?: Language): Language {
  chosen = flag ?? chosen ?? languageOf(process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG);
  return chosen;
}

/** Says what went wrong on standard error, and gives the exit code. */
export async function report(error: unknown): Promise<number> {
  if (error instanceof Refusal) {
    const { explain } = await import("../src/views/describe/refusal.js");
    console.error(explain(error, useLanguage()));
    return EXIT.badInput;
  }
  console.error(error instanceof Failure ? error.message : error instanceof Error ? error.stack : error);
  return error instanceof Failure ? error.exitCode : EXIT.failure;
}

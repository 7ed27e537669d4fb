import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Chromium, if it is on the PATH. */
export const BROWSER = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

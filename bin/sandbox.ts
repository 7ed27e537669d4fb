import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Language } from "../src/base/language.js";
import { newLog } from "../src/monitoring/logger.js";
import { Sandbox } from "../src/sandbox/sandbox.js";
import { useLanguage } from "./exit.js";
import { servicesFor } from "./services.js";
import { readSettings, secretsOf } from "./settings.js";
import { openStore } from "./stores.js";

export async function sandbox(flags: { language?: Language }): Promise<void> {
  const settings = readSettings();
  const log = newLog(settings.LOG_LEVEL === "info" ? "warn" : settings.LOG_LEVEL, secretsOf(settings));
  const folder = mkdtempSync(join(tmpdir(), "matchday-sandbox-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const store = await openStore({ DATA_DIR: folder }, log);
  await new Sandbox({
    input: process.stdin,
    output: process.stdout,
    filesFolder: join(settings.DATA_DIR, "sandbox"),
    language: useLanguage(flags.language),
    ...servicesFor(settings, { store, log }),
  })
    .run()
    .finally(() => store.close());
}

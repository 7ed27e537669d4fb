import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Language } from "../src/base/language.js";
import { newLog } from "../src/monitoring/logger.js";
import { Sandbox } from "../src/sandbox/sandbox.js";
import { PageServer } from "../src/web/page-server.js";
import { sourceOf } from "../src/web/source.js";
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
  // Whatever the settings say, a pretend league's page stays on this machine.
  const pages = new PageServer(
    { host: "127.0.0.1", port: 0 },
    sourceOf(store, () => played.now()),
    log,
  );
  const played: Sandbox = new Sandbox({
    input: process.stdin,
    output: process.stdout,
    filesFolder: join(settings.DATA_DIR, "sandbox"),
    language: useLanguage(flags.language),
    ...servicesFor(settings, { store, log, pages, clock: Date.now }),
  });
  await played.run().finally(async () => {
    await pages.close();
    await store.close();
  });
}

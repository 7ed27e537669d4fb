import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** An empty folder that goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "matchday-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Keeps its errors, so that a test can expect none, and its warnings. */
export function recordingLog() {
  const errors = [];
  const warnings = [];
  const ignore = () => undefined;
  return {
    errors,
    warnings,
    debug: ignore,
    info: ignore,
    warn: (_, message) => warnings.push(message),
    error: (facts, message) => errors.push(`${message}: ${facts.err?.stack ?? ""}`),
  };
}

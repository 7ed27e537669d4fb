import pino from "pino";
import type { Log } from "../base/log.js";

/** Logs only these fields, since a failed request's address and body hold tokens and members' text. */
function errorFacts(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error);
  const { code, status } = error as { code?: unknown; status?: unknown };
  return {
    name: error.name,
    message: error.message,
    code,
    status,
    stack: error.stack,
    cause: error.cause ? errorFacts(error.cause) : undefined,
  };
}

function withoutSecrets(text: string, secrets: readonly (string | undefined)[]): string {
  return secrets.reduce<string>((safe, secret) => (secret ? safe.replaceAll(secret, "[secret]") : safe), text);
}

/** While the log's own disk is full, this much waits to be written, and the rest is dropped. */
const MAX_UNWRITTEN_BYTES = 2 ** 20;

/** A log that cannot be written must not end the bot. */
const standardError = (): pino.DestinationStream =>
  pino.destination({ fd: 2, sync: true, maxLength: MAX_UNWRITTEN_BYTES }).on("error", () => undefined);

/** One JSON object a line, on standard error. */
export function newLog(
  level: string,
  secrets: readonly (string | undefined)[],
  destination: pino.DestinationStream = standardError(),
): Log {
  const options: pino.LoggerOptions = {
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: errorFacts },
    hooks: { streamWrite: (line) => withoutSecrets(line, secrets) },
  };
  return pino(options, destination);
}

import { z } from "zod";
import { Failure } from "../src/base/failure.js";
import { Refusal } from "../src/base/refusal.js";
import type { Connection } from "../src/discord/transport.js";
import { readZone } from "../src/formats/typed/zones/zone.js";
import { snowflake } from "../src/league/model/primitives.js";
import { loadEnvFile } from "./env-file.js";
import { EXIT } from "./exit.js";

const count = (max: number) => z.string().regex(/^\d+$/).transform(Number).pipe(z.int().min(1).max(max));

function zone(typed: string, context: z.RefinementCtx): string {
  try {
    return readZone(typed);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.addIssue("unknown zone");
    return z.NEVER;
  }
}

/** Each description completes the sentence "NAME must be …". No message repeats a value, which may be a secret. */
const settingsSchema = z.object({
  DISCORD_TOKEN: z
    .string()
    .transform((token) => token.replace(/^Bot /, ""))
    .pipe(z.string().regex(/^[\x21-\x7e]+$/))
    .optional()
    .describe("the bot's token from the Developer Portal, without spaces"),
  DISCORD_GUILD_ID: snowflake.optional().describe("a server's id, which is all digits"),
  DISCORD_API_URL: z
    .url({ protocol: /^https?$/ })
    .transform((url) => url.replace(/\/(v\d+\/?)?$/, ""))
    .optional()
    .describe("an address such as http://127.0.0.1:8080/api"),
  DATA_DIR: z.string().default("./data"),
  DEFAULT_TIMEZONE: z.string().transform(zone).default("UTC").describe("a time zone such as Europe/Berlin"),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(["trace", "debug", "info", "warn", "error", "fatal", "silent"]))
    .default("info")
    .describe("one of trace, debug, info, warn, error, fatal and silent"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//)
    .optional()
    .describe("an address such as postgres://user:password@host/database"),
  SHARD_IDS: z
    .string()
    .regex(/^\d+( *, *\d+)*$/)
    .transform((list) => [...new Set(list.split(",").map(Number))])
    .optional()
    .describe("numbers with commas, such as 0,1"),
  SHARD_COUNT: count(10_000).optional().describe("a whole number from 1 up"),
  HEALTH_PORT: count(65_535).optional().describe("a port from 1 to 65535"),
  HEALTH_HOST: z.string().default("127.0.0.1"),
  /** Without a slash at its end. */
  PUBLIC_URL: z
    .url({ protocol: /^https?$/ })
    .regex(/^https?:\/\/[^?#@\s]+$/i)
    .transform((url) => new URL(url).href.replace(/\/+$/, ""))
    .optional()
    .describe("an address such as https://leagues.example.org, without ?, # or a password"),
  WEB_HOST: z.string().default("127.0.0.1"),
  WEB_PORT: count(65_535).default(8080).describe("a port from 1 to 65535"),
});
export type Settings = z.infer<typeof settingsSchema>;

/** From the environment and `.env`. An empty value counts as none. */
export function readSettings(): Settings {
  loadEnvFile(Object.keys(settingsSchema.shape));
  const given = Object.entries(process.env).map(([name, value]) => [name, value?.trim() || undefined]);
  const { data: settings, error } = settingsSchema.safeParse(Object.fromEntries(given));
  if (!settings) {
    const name = error.issues[0]?.path[0] as keyof Settings;
    throw new Failure(`${name} must be ${settingsSchema.shape[name].description}.`, EXIT.badInput);
  }
  if (settings.SHARD_IDS?.some((id) => id >= (settings.SHARD_COUNT ?? 0))) {
    throw new Failure(
      "SHARD_IDS needs a SHARD_COUNT above its highest number, such as SHARD_IDS=0,1 with SHARD_COUNT=4.",
      EXIT.badInput,
    );
  }
  return settings;
}

export function connectionOf(settings: Settings, token: string): Connection {
  return { token, apiUrl: settings.DISCORD_API_URL, shardIds: settings.SHARD_IDS, shardCount: settings.SHARD_COUNT };
}

export const secretsOf = ({ DISCORD_TOKEN, DATABASE_URL }: Settings): (string | undefined)[] => [
  DISCORD_TOKEN,
  DATABASE_URL,
];

// What the server's thread and the bot's say to each other.
import type { Source } from "./source.js";

export interface ServerSettings {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** Has no slash at its end. If it is not set, the pages' addresses use `host` and `port`. */
  publicUrl?: string;
}

export type Question = { kind: "revisionsOf"; pageKeys: string[] } | { kind: "read"; pageKey: string };

export type FromServer =
  | { kind: "listening"; publicUrl: string }
  | { kind: "failed"; error: unknown }
  | { kind: "question"; id: number; question: Question };

export type Answer = { id: number } & ({ value: Awaited<ReturnType<Source[keyof Source]>> } | { unavailable: true });

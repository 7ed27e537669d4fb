// What the server's thread and the bot's say to each other.
import type { Source } from "./source.js";

export interface ServerSettings {
  host: string;
  /** 0 takes any free one. */
  port: number;
  /** Without a slash at its end. Without it, pages are reached where the server listens. */
  publicUrl?: string;
}

export type Question = { kind: "revisionsOf"; pageKeys: string[] } | { kind: "read"; pageKey: string };

export type FromServer =
  | { kind: "listening"; publicUrl: string }
  | { kind: "failed"; error: unknown }
  | { kind: "question"; id: number; question: Question };

export type Answer = { id: number } & ({ value: Awaited<ReturnType<Source[keyof Source]>> } | { unavailable: true });

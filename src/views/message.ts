import type { Button, Pings } from "../league/delivery.js";

export const MAX_CONTENT = 2000;
export const MAX_PANEL = 4096;
export const MAX_PINGS = 100;
export const MAX_UPLOAD_BYTES = 10 * 2 ** 20;

export interface Attachment {
  name: string;
  data: Buffer;
  alt?: string;
}

export interface Message {
  content: string;
  /** A longer list under the content, shown as an embed. */
  panel?: string;
  buttons?: Button[];
  /** Nobody is pinged who is not named here. */
  pings?: Pings;
  files?: Attachment[];
}

export interface FormField {
  id: string;
  label: string;
  kind: "line" | "lines" | "members";
  hint?: string;
  optional?: boolean;
}

export interface Form {
  id: string;
  title: string;
  fields: FormField[];
}

export type ActionName =
  | "fixtures"
  | "standings"
  | "history"
  | "leagues"
  | "rules"
  | "join"
  | "join-team"
  | "team-entered"
  | "leave"
  | "start"
  | "unclaim"
  | "report"
  | "score-entered"
  | "dispute"
  | "uphold"
  | "accept"
  | "decline"
  | "apply"
  | "discard"
  | "rounds-entered"
  | "delete"
  | "forget"
  | "cancel";

/** A button's or form's id carries all that its handler needs, so it outlives a restart. */
export function actionId(name: ActionName, ...values: (string | number)[]): string {
  return [name, ...values].join(":");
}

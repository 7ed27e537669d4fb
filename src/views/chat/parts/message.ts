import type { Language } from "../../../base/language.js";
import type { Button, Pings } from "../../../league/model/delivery.js";

export const MAX_CONTENT = 2000;
/** This much of the content is kept free for the note that a picture is missing. */
export const ROOM_FOR_PICTURE_NOTE = 90;
export const MAX_PANEL = 4096;
export const MAX_PINGS = 100;
export const MAX_UPLOAD_BYTES = 10 * 2 ** 20;

export interface Attachment {
  name: string;
  data: Buffer;
  alt?: string;
}

export interface Select {
  id: string;
  placeholder: string;
  options: { value: string; label: string; description?: string }[];
  /** How many may be chosen; 1 where missing. */
  max?: number;
}

export interface Message {
  content: string;
  /** A longer list under the content, shown as an embed. */
  panel?: string;
  /** One row each, above the buttons. A choice arrives as an action, with the values in `fields.chosen`. */
  selects?: Select[];
  buttons?: Button[];
  /** Nobody is pinged who is not named here. */
  pings?: Pings;
  files?: Attachment[];
  /** The language of a note that is added on sending, if that differs from the member's language. */
  language?: Language;
}

export interface FormField {
  id: string;
  label: string;
  kind: "line" | "lines" | "members";
  hint?: string;
  /** What the field holds when the form opens. */
  value?: string;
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
  | "records"
  | "history"
  | "leagues"
  | "rules"
  | "venues"
  | "bookings"
  | "publish"
  | "join"
  | "join-team"
  | "team-entered"
  | "leave"
  | "start"
  | "check-in"
  | "unclaim"
  | "team-accept"
  | "team-decline"
  | "team-leave"
  | "admit"
  | "report"
  | "score-entered"
  | "confirm"
  | "dispute"
  | "explain"
  | "reason-entered"
  | "settle"
  | "uphold"
  | "accept"
  | "decline"
  | "apply"
  | "discard"
  | "rounds-entered"
  | "delete"
  | "forget"
  | "forget-name"
  | "report-game"
  | "report-as"
  | "correct"
  | "propose"
  | "propose-in"
  | "propose-at"
  | "time-entered"
  | "setup"
  | "undo"
  | "undo-skip"
  | "playoff-answer"
  | "ask-for-dates"
  | "cancel";

/** A button's or form's id carries all that its handler needs, so it outlives a restart. */
export function actionId(name: ActionName, ...values: (string | number)[]): string {
  return [name, ...values].join(":");
}

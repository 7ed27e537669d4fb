// What people type in place of a score.
import { nameKey } from "../../base/names.js";

const WORDS = {
  "take-back": /^(undo|take (it )?back|retract|zurück(nehmen)?|rückgängig|widerrufen)$/,
  concede: /^((i|we) )?(forfeit|ff|concede|give up|resign|kampflos|aufgeben|aufgabe|(ich gebe|wir geben) auf)$/,
  "no-show": /^(no[ -]?show|(they )?did(n['’]?t| not) (show|turn)( up)?|(gegner )?nicht (angetreten|erschienen))$/,
  cancel: /^(cancel(l?ed)?|called off|void|abgesagt|absagen|ausgefallen|fällt aus|annulliert)$/,
  postpone: /^(postponed?|tb[ad]|no date|verschoben|verschieben|offen|ohne termin)$/,
};

type Keyword = keyof typeof WORDS;

export function readKeyword(typed: string): Keyword | undefined {
  const text = nameKey(typed).replace(/[.!]$/, "");
  return (Object.keys(WORDS) as Keyword[]).find((keyword) => WORDS[keyword].test(text));
}

const ABSENT_SIDES = {
  home: /^(home|the home side|heim|(das )?heimteam)$/,
  away: /^(away|the away side|(der )?gast)$/,
  both: /^(both|beide)$/,
};

/** Who stayed away, by their place in the game. */
export function readAbsentSide(typed: string): keyof typeof ABSENT_SIDES | undefined {
  return (["home", "away", "both"] as const).find((side) => ABSENT_SIDES[side].test(nameKey(typed)));
}

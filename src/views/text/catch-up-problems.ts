import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { CatchUpProblems } from "../../league/catch-up/problems.js";

export const catchUpProblems = translations<Wording<CatchUpProblems>>({
  en: {
    nobodyAbsent: () => "Say who is absent, with names or @mentions, as in `/day absent who:Ann, Bo`.",
    absentFromDraft: () =>
      "Nobody plays in a draft yet. Publish it with `/draft publish`, or move a game with `/league move match:`.",
    absentFromOneDay: () =>
      "A tournament on one day has no other evening for missed games. Take out whoever is not coming with `/league team withdraw`, or award one game with `/league result forfeit`. For somebody who is only late, use `/day swap`.",
    absentFromBracket: () =>
      "In a bracket the opponents are set, so nobody else can be paired. Give the game another date with `/league move match:`, or award it with `/league result forfeit`.",
    absentFromOwnNights: () =>
      "In this league each game is on its host's own date, so there is no evening to pair anew. Give the game another date with `/league move match:`, or type `when:postponed` there and let `/league rules replan` find one.",
    noEveningLeft: () =>
      "No playing day with open games is left. For a game that was not played, type `/league move match: when:postponed`, and let `/league rules replan` find a date.",
    noRoomToCatchUp: () =>
      "I found no dates for all the games. Look at closed halls in `/venue list` and at `/league rules list`, or date a game yourself with `/league move match:`. Nothing has changed.",
    noGameLeftToPlay: ({ home, away }) =>
      `The season has no further game between ${home} and ${away}. List each game once, and only those that count for it.`,
    resultNotListed: ({ home, away }) =>
      `${home} – ${away} has a result, but you list other games for its evening. Add it to the evening on which it was played, or remove the result with \`/league result clear\`.`,
    otherResultEntered: ({ home, away }) =>
      `${home} – ${away} has another result already. Leave the score out here, or correct it first with \`/league result set\`.`,
  },
  de: {
    nobodyAbsent: () => "Sag, wer fehlt, mit Namen oder @Erwähnungen, etwa `/day absent who:Ann, Bo`.",
    absentFromDraft: () =>
      "In einem Entwurf spielt noch niemand. Veröffentliche ihn mit `/draft publish`, oder verlege ein Spiel mit `/league move match:`.",
    absentFromOneDay: () =>
      "Ein Turnier an einem Tag hat keinen anderen Abend für verpasste Spiele. Zieh mit `/league team withdraw` zurück, wer nicht kommt, oder werte ein Spiel mit `/league result forfeit`. Kommt jemand nur später, nimm `/day swap`.",
    absentFromBracket: () =>
      "Im Turnierbaum stehen die Gegner fest, also lässt sich niemand anders paaren. Verlege das Spiel mit `/league move match:`, oder werte es mit `/league result forfeit`.",
    absentFromOwnNights: () =>
      "In dieser Liga findet jedes Spiel am Termin des Gastgebers statt, es gibt also keinen Abend neu zu paaren. Verlege das Spiel mit `/league move match:`, oder tippe dort `when:verschoben` und lass `/league rules replan` einen Termin finden.",
    noEveningLeft: () =>
      "Es kommt kein Spieltag mit offenen Spielen mehr. Ist ein Spiel ausgefallen, tippe `/league move match: when:verschoben` und lass `/league rules replan` einen Termin finden.",
    noRoomToCatchUp: () =>
      "Ich habe nicht für alle Spiele Termine gefunden. Sieh dir gesperrte Hallen in `/venue list` und `/league rules list` an, oder setze ein Spiel selbst mit `/league move match:` an. Nichts wurde geändert.",
    noGameLeftToPlay: ({ home, away }) =>
      `Die Saison hat kein weiteres Spiel zwischen ${home} und ${away}. Nenne jedes Spiel einmal, und nur solche, die für sie zählen.`,
    resultNotListed: ({ home, away }) =>
      `${home} – ${away} hat ein Ergebnis, aber du nennst für diesen Abend andere Spiele. Ergänze es an dem Abend, an dem es gespielt wurde, oder lösche das Ergebnis mit \`/league result clear\`.`,
    otherResultEntered: ({ home, away }) =>
      `${home} – ${away} hat schon ein anderes Ergebnis. Lass es hier weg, oder korrigiere es erst mit \`/league result set\`.`,
  },
});

import { type Translated, translations } from "../../base/language.js";
import type { AnyRuleKind } from "../../league/model/time-rule.js";

export const ruleKindNames: Translated<Record<AnyRuleKind, string>> = {
  en: {
    "shared-venue": "Shared venue",
    region: "Home games per region",
    "venue-unavailable": "Venue unavailable",
    "must-host": "Must host",
    rest: "Rest",
    "meet-in": "Meet in certain rounds",
    "meet-first": "Meet first",
    "keep-apart": "Keep apart",
    "top-games-late": "Top games late",
    "spread-top-games": "Spread top games",
    "max-run": "Longest home or away run",
    "not-at": "Not at these times",
    "not-together": "Not at the same time",
  },
  de: {
    "shared-venue": "Gemeinsame Spielstätte",
    region: "Heimspiele pro Region",
    "venue-unavailable": "Spielstätte gesperrt",
    "must-host": "Heimspiel festlegen",
    rest: "Spielfrei",
    "meet-in": "Duell in bestimmten Runden",
    "meet-first": "Duell zum Auftakt",
    "keep-apart": "Duell ausschließen",
    "top-games-late": "Topspiele spät",
    "spread-top-games": "Topspiele verteilen",
    "max-run": "Längste Heim- oder Auswärtsserie",
    "not-at": "Nicht um diese Zeit",
    "not-together": "Nicht gleichzeitig",
  },
};

/** A rule's fields, with its teams, rounds and times already in words. */
export interface RuleWords {
  teams: string;
  rounds: string;
  times: string;
  /** Whether the rule names more than two teams. */
  group: boolean;
  /** The rule's `maxHome`, `lastRounds` or `games`. */
  number?: number;
}

/** Each rule as a clause without a full stop, which reads alone or within a longer sentence. */
export const ruleClauses = translations<Record<AnyRuleKind, (words: RuleWords) => string>>({
  en: {
    "shared-venue": ({ teams }) => `${teams} share a venue`,
    region: ({ teams, number }) =>
      `${teams} may have at most ${number} home game${number === 1 ? "" : "s"} a round between them`,
    "venue-unavailable": ({ teams, rounds }) => `${teams} cannot host in ${rounds}`,
    "must-host": ({ teams, rounds }) => `${teams} must host in ${rounds}`,
    rest: ({ teams, rounds }) => `${teams} must rest in ${rounds}`,
    "meet-in": ({ teams, rounds, group }) => `${teams} must ${group ? "all meet each other" : "meet"} in ${rounds}`,
    "meet-first": ({ teams, group }) =>
      `${teams} must ${group ? "meet each other in their opening rounds" : "meet in their first round"}`,
    "keep-apart": ({ teams, rounds, group }) => `${teams} must not meet${group ? " each other" : ""} in ${rounds}`,
    "top-games-late": ({ teams, group, number }) =>
      `${teams} must ${group ? "all meet each other" : "meet"} in the last ${
        number === undefined ? "third of the season" : number === 1 ? "round" : `${number} rounds`
      }`,
    "spread-top-games": ({ teams }) => `${teams} must have their games against each other spread over the season`,
    "max-run": ({ number }) =>
      `no team may have more than ${number} home or away game${number === 1 ? "" : "s"} in a row`,
    "not-at": ({ teams, times }) => `${teams} cannot play at ${times}`,
    "not-together": ({ teams }) => `${teams} must not play at the same time, except against each other`,
  },
  de: {
    "shared-venue": ({ teams }) => `${teams} teilen sich eine Spielstätte`,
    region: ({ teams, number }) =>
      `${teams} dürfen zusammen höchstens ${number} Heimspiel${number === 1 ? "" : "e"} pro Runde haben`,
    "venue-unavailable": ({ teams, rounds }) => `${teams} kann in ${rounds} nicht zu Hause spielen`,
    "must-host": ({ teams, rounds }) => `${teams} muss in ${rounds} zu Hause spielen`,
    rest: ({ teams, rounds }) => `${teams} muss in ${rounds} spielfrei haben`,
    "meet-in": ({ teams, rounds, group }) =>
      `${teams} müssen in ${rounds} ${group ? "alle " : ""}gegeneinander spielen`,
    "meet-first": ({ teams, group }) =>
      `${teams} müssen in ${group ? "ihren ersten Runden" : "ihrer ersten Runde"} gegeneinander spielen`,
    "keep-apart": ({ teams, rounds }) => `${teams} dürfen in ${rounds} nicht gegeneinander spielen`,
    "top-games-late": ({ teams, group, number }) =>
      `${teams} müssen ${
        number === undefined
          ? "im letzten Drittel der Saison"
          : number === 1
            ? "in der letzten Runde"
            : `in den letzten ${number} Runden`
      } ${group ? "alle " : ""}gegeneinander spielen`,
    "spread-top-games": ({ teams }) => `${teams} müssen ihre direkten Duelle über die Saison verteilt austragen`,
    "max-run": ({ number }) =>
      `kein Team darf mehr als ${number} Heim- oder Auswärtsspiel${number === 1 ? "" : "e"} in Folge haben`,
    "not-at": ({ teams, times }) => `${teams} kann nicht um ${times} spielen`,
    "not-together": ({ teams }) => `${teams} dürfen nicht gleichzeitig spielen, außer gegeneinander`,
  },
});

export const ruleText = translations({
  en: {
    and: "and",
    or: "or",
    noRound: "any round on its dates",
    more: (count: number) => `${count} more`,
    rounds: (list: string, several: boolean) => `${several ? "rounds" : "round"} ${list}`,
    but: (first: string, last: string) => `${first}, but ${last}.`,
    alone: (clause: string) => `${clause}, which no plan for this season allows.`,
    moreRules: (count: number) => `${count} more rules apply`,
    bothMustHost: (rounds: string) => `both must host in ${rounds}`,
    settledGames: "The games that are already settled fit no complete plan, whatever the rules.",
    returnOf: (later: number, earlier: number) =>
      `Round ${later} is the return of round ${earlier}: the same games with home and away swapped.`,
    repeatOf: (later: number, earlier: number) => `Round ${later} repeats round ${earlier} with the same hosts.`,
    returnLeg: "The return leg swaps home and away, so whoever is away in a round hosts in its return round.",
  },
  de: {
    and: "und",
    or: "oder",
    noRound: "den Runden an diesen Tagen",
    more: (count: number) => `${count} weitere`,
    rounds: (list: string, several: boolean) => `${several ? "den Runden" : "Runde"} ${list}`,
    but: (first: string, last: string) => `${first}, aber ${last}.`,
    alone: (clause: string) => `${clause}, was in dieser Saison kein Plan erlaubt.`,
    moreRules: (count: number) => `${count} weitere Regeln gelten`,
    bothMustHost: (rounds: string) => `beide müssen in ${rounds} zu Hause spielen`,
    settledGames: "Die bereits feststehenden Spiele passen in keinen vollständigen Plan, auch ohne Regeln nicht.",
    returnOf: (later: number, earlier: number) =>
      `Runde ${later} ist das Rückspiel zu Runde ${earlier}: dieselben Paarungen mit getauschtem Heimrecht.`,
    repeatOf: (later: number, earlier: number) => `Runde ${later} wiederholt Runde ${earlier} mit demselben Heimrecht.`,
    returnLeg:
      "Die Rückrunde tauscht das Heimrecht: Wer in einer Runde auswärts spielt, hat im Rückspiel ein Heimspiel.",
  },
});

import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const conflictText = translations({
  en: {
    doubleBooked: {
      team: (game: string, other: string, when: string) =>
        `${game} overlaps with ${other} on ${when}, and one team is in both.`,
      court: (game: string, other: string, when: string) => `${game} needs the same place as ${other} on ${when}.`,
      venue: (game: string, other: string, when: string) => `${game} needs the same venue as ${other} on ${when}.`,
    },
    alone: {
      "on-a-holiday": (game: string, when: string) => `${game} falls on a day without play, ${when}.`,
      "venue-closed": (game: string, when: string) => `${game} falls on a day when its venue is unavailable, ${when}.`,
      "team-unavailable": (game: string, when: string) =>
        `${game} falls on a day when one of its teams cannot play, ${when}.`,
      "not-at": (game: string, when: string) => `${game} starts at a time when one of its teams cannot play, ${when}.`,
      "no-court": (game: string, when: string) => `${game} has nowhere to be played on ${when}.`,
      "in-the-past": (game: string, when: string) =>
        `${game} is still to be played, but is dated ${when}, which has passed.`,
    },
    notTogether: (game: string, other: string, when: string) =>
      `${game} starts together with ${other} on ${when}, but a rule keeps their teams from playing at once.`,
    beforeItsFeeders: (game: string, feeders: string) => `${game} comes too early. It has to wait for ${feeders}.`,
    memberBookedTwice: (member: string, game: string, other: string, when: string) =>
      `${member} is booked twice on ${when}: for ${game}, and for ${other}.`,
    rulesBroken: (positions: string) =>
      `The fixtures now break these rules: ${positions}. \`/league rules replan\` finds new ones.`,
    more: (count: number) =>
      `${counted(count, "further conflict", "further conflicts")}: \`/league show\` lists what is left.`,
    howToMove: (id: number) =>
      `\`/league move match:#${id} when:…\` gives a game another time. Its teams can use \`/reschedule\`.`,
    howToShare:
      "`/league rules replan` keeps the teams of one hall apart, and `/venue set capacity:` lets it hold more games.",
    afterItsWeek: "The game would be played after its week has closed.",
    delaysPlayoffs: "Later rounds need this result, and would move later.",
  },
  de: {
    doubleBooked: {
      team: (game, other, when) => `${game} überschneidet sich am ${when} mit ${other}, und ein Team spielt in beiden.`,
      court: (game, other, when) => `${game} braucht am ${when} denselben Platz wie ${other}.`,
      venue: (game, other, when) => `${game} braucht am ${when} dieselbe Spielstätte wie ${other}.`,
    },
    alone: {
      "on-a-holiday": (game, when) => `${game} fällt auf einen spielfreien Tag, ${when}.`,
      "venue-closed": (game, when) => `${game} fällt auf einen Tag, an dem die Spielstätte gesperrt ist, ${when}.`,
      "team-unavailable": (game, when) => `${game} fällt auf einen Tag, an dem eines der Teams nicht kann, ${when}.`,
      "not-at": (game, when) => `${game} beginnt zu einer Uhrzeit, zu der eines der Teams nicht kann, ${when}.`,
      "no-court": (game, when) => `Für ${game} ist am ${when} kein Platz frei.`,
      "in-the-past": (game, when) => `${game} steht noch aus, aber sein Termin am ${when} ist vorbei.`,
    },
    notTogether: (game, other, when) =>
      `${game} beginnt am ${when} zugleich mit ${other}, aber laut einer Regel spielen ihre Teams nie gleichzeitig.`,
    beforeItsFeeders: (game, feeders) => `${game} liegt zu früh. Es muss warten auf ${feeders}.`,
    memberBookedTwice: (member, game, other, when) =>
      `${member} ist am ${when} doppelt angesetzt: für ${game} und für ${other}.`,
    rulesBroken: (positions) =>
      `Der Spielplan verletzt jetzt diese Regeln: ${positions}. \`/league rules replan\` sucht einen neuen.`,
    more: (count) =>
      `${counted(count, "weiterer Konflikt", "weitere Konflikte")}: \`/league show\` zeigt, was noch offen ist.`,
    howToMove: (id) =>
      `\`/league move match:#${id} when:…\` verlegt ein Spiel. Seine Teams können \`/reschedule\` nutzen.`,
    howToShare:
      "`/league rules replan` hält die Teams einer Halle auseinander, und `/venue set capacity:` gibt ihr Platz für mehr Spiele.",
    afterItsWeek: "Das ist nach dem Ende der Woche dieses Spiels.",
    delaysPlayoffs: "Spätere Runden brauchen dieses Ergebnis und würden sich verschieben.",
  },
});

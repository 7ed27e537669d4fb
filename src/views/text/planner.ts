import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { PlannerProblems } from "../../solvers/rounds/problems.js";

const times = (count: number): string => (count === 1 ? "once" : `${count} times`);
const mal = (count: number): string => (count === 1 ? "einmal" : `${count}-mal`);

export const plannerProblems = translations<Wording<PlannerProblems>>({
  en: {
    tooManyTeamsToPlan: ({ count, limit }) =>
      `Planning with rules or played rounds takes at most ${limit} teams, and this league has ${count}. Split it into divisions, or plan without them.`,
    tooManyRules: ({ count, limit }) =>
      `A league can have at most ${limit} rules, and this one has ${count}. Remove some, or list several rounds in one rule.`,
    ruleRoundOutsideSeason: ({ rule, round, lastRound }) =>
      `Rule ${rule} names round ${round}, which is outside the season. Give rounds from 1 to ${lastRound}.`,
    ruleWithoutRounds: ({ rule }) => `Rule ${rule} names no round. Give at least one, such as 3.`,
    ruleNeedsTwoTeams: ({ rule }) => `Rule ${rule} is about a group of teams. Name at least two.`,
    ruleRepeatsTeam: ({ rule, team }) => `Rule ${rule} names ${team} twice. Name each team once.`,
    restInEvenLeague: ({ rule, team, teamCount }) =>
      `Rule ${rule} asks for ${team} to rest, but with ${teamCount} teams everybody plays in every round. To keep them away from home, use venue-unavailable.`,
    playedAgainstItself: ({ round, team }) =>
      `In played round ${round}, ${team} is on both sides of a game. Name the opponent.`,
    playedTwiceInRound: ({ round, team }) =>
      `${team} has two games in played round ${round}. Move one of them to a round of its own.`,
    playedTooOften: ({ round, home, away, legs }) =>
      `${home} and ${away} meet again in played round ${round}, but each pair meets only ${times(legs)}. Remove that game, or give the league more legs.`,
    tooManyPlayedRounds: ({ count, limit }) =>
      `There are ${count} played rounds, and the limit is ${limit}. Put games that share no team into one round.`,
    publishedAgainstItself: ({ round, team }) =>
      `In published round ${round}, ${team} is on both sides of a game. Name the opponent.`,
    publishedTwiceInRound: ({ round, team }) =>
      `${team} has two games in published round ${round}. Move one of them to a round in which both its teams are free.`,
    publishedTooOften: ({ round, home, away, legs }) =>
      `${home} and ${away} meet again in published round ${round}, but each pair meets only ${times(legs)}. Correct that game, or set "legs" to how often each pair meets.`,
    publishedLacksTeam: ({ team }) =>
      `${team} has no game in the published season. List the whole season under "published", or take the team out of "teams".`,
    publishedTooSeldom: ({ home, away, count, legs }) =>
      `${home} and ${away} ${count === 0 ? "never meet" : `meet only ${times(count)}`} in the published season, but each pair meets ${times(legs)}. Add the missing game, or set "legs" to how often each pair meets.`,
    publishedSameHost: ({ round, home, away, count }) =>
      `${home} hosts ${away} ${times(count)} in the published season, last in round ${round}, but the two take turns to host. Swap home and away in one of these games.`,
    tooManyPublishedRounds: ({ count, limit }) =>
      `The published season has ${count} rounds, and the limit for this league is ${limit}. Put games that share no team into one round.`,
    plannerBusy: () => "Too many leagues are waiting to be planned. Try again in a minute.",
  },
  de: {
    tooManyTeamsToPlan: ({ count, limit }) =>
      `Mit Regeln oder gespielten Runden lassen sich höchstens ${limit} Teams planen, diese Liga hat ${count}. Teile sie in Staffeln auf oder plane ohne sie.`,
    tooManyRules: ({ count, limit }) =>
      `Eine Liga kann höchstens ${limit} Regeln haben, diese hat ${count}. Entferne einige oder nenne mehrere Runden in einer Regel.`,
    ruleRoundOutsideSeason: ({ rule, round, lastRound }) =>
      `Regel ${rule} nennt Runde ${round}, die außerhalb der Saison liegt. Gib Runden von 1 bis ${lastRound} an.`,
    ruleWithoutRounds: ({ rule }) => `Regel ${rule} nennt keine Runde. Gib mindestens eine an, etwa 3.`,
    ruleNeedsTwoTeams: ({ rule }) => `Regel ${rule} gilt für eine Gruppe von Teams. Nenne mindestens zwei.`,
    ruleRepeatsTeam: ({ rule, team }) => `Regel ${rule} nennt ${team} doppelt. Nenne jedes Team nur einmal.`,
    restInEvenLeague: ({ rule, team, teamCount }) =>
      `Laut Regel ${rule} soll ${team} spielfrei haben, aber bei ${teamCount} Teams spielen in jeder Runde alle. Um ein Heimspiel auszuschließen, nimm venue-unavailable.`,
    playedAgainstItself: ({ round, team }) =>
      `In der gespielten Runde ${round} steht ${team} auf beiden Seiten eines Spiels. Nenne den Gegner.`,
    playedTwiceInRound: ({ round, team }) =>
      `${team} hat in der gespielten Runde ${round} zwei Spiele. Verschiebe eines davon in eine eigene Runde.`,
    playedTooOften: ({ round, home, away, legs }) =>
      `${home} und ${away} treffen in der gespielten Runde ${round} erneut aufeinander, aber jede Paarung gibt es nur ${mal(legs)}. Entferne das Spiel oder gib der Liga mehr Durchgänge.`,
    tooManyPlayedRounds: ({ count, limit }) =>
      `Es sind ${count} gespielte Runden, erlaubt sind ${limit}. Fasse Spiele ohne gemeinsames Team in einer Runde zusammen.`,
    publishedAgainstItself: ({ round, team }) =>
      `In der veröffentlichten Runde ${round} steht ${team} auf beiden Seiten eines Spiels. Nenne den Gegner.`,
    publishedTwiceInRound: ({ round, team }) =>
      `${team} hat in der veröffentlichten Runde ${round} zwei Spiele. Verschiebe eines davon in eine Runde, in der beide Teams frei sind.`,
    publishedTooOften: ({ round, home, away, legs }) =>
      `${home} und ${away} treffen in der veröffentlichten Runde ${round} erneut aufeinander, aber jede Paarung gibt es nur ${mal(legs)}. Korrigiere das Spiel oder gib unter "legs" an, wie oft es jede Paarung gibt.`,
    publishedLacksTeam: ({ team }) =>
      `${team} hat in der veröffentlichten Saison kein Spiel. Führe unter "published" die ganze Saison auf oder nimm das Team aus "teams".`,
    publishedTooSeldom: ({ home, away, count, legs }) =>
      `${home} und ${away} treffen in der veröffentlichten Saison ${count === 0 ? "nie" : `nur ${mal(count)}`} aufeinander, aber jede Paarung gibt es ${mal(legs)}. Ergänze das fehlende Spiel oder gib unter "legs" an, wie oft es jede Paarung gibt.`,
    publishedSameHost: ({ round, home, away, count }) =>
      `${home} empfängt ${away} in der veröffentlichten Saison ${mal(count)}, zuletzt in Runde ${round}, aber das Heimrecht wechselt. Tausche in einem dieser Spiele Heim und Gast.`,
    tooManyPublishedRounds: ({ count, limit }) =>
      `Die veröffentlichte Saison hat ${count} Runden, für diese Liga sind ${limit} erlaubt. Fasse Spiele ohne gemeinsames Team in einer Runde zusammen.`,
    plannerBusy: () => "Zu viele Ligen warten gerade auf ihren Plan. Versuch es in einer Minute noch einmal.",
  },
});

import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { DivisionProblems } from "../../solvers/rounds/divisions/problems.js";

export const divisionProblems = translations<Wording<DivisionProblems>>({
  en: {
    tooManyTeamsForRules: ({ count, limit }) =>
      `Planning with rules takes at most ${limit} teams in all divisions together, and this league has ${count}. Make two leagues of it, or plan without rules.`,
    divisionTooLargeForRules: ({ count, limit }) =>
      `Planning with rules takes at most ${limit} teams in a division or group, and one has ${count}. Make more of them, or plan without rules.`,
    divisionWithoutGames: ({ division }) =>
      `Division or group ${division} has fewer than two teams. Give it more teams, or make fewer of them.`,
    teamNotInOneDivision: ({ team, count }) =>
      `${team} is ${count ? `listed ${count} times in the divisions or groups` : "in no division or group"}. List each team in exactly one.`,
    gameAcrossDivisions: ({ round, home, away }) =>
      `${home} and ${away} meet in round ${round}, but they are in different divisions or groups. Remove that game, or put them in the same one.`,
    ruleTeamsNeverMeet: ({ rule }) =>
      `Rule ${rule} is about games between its teams, but no two of them are in the same division or group. Name at least two that play each other.`,
    shortSeasonWithLegs: ({ rounds, legs }) =>
      `Nobody meets twice in a short season, so \`rounds\` ${rounds} does not go with \`legs\` ${legs}. Leave out one of the two; 0 rounds means the full season.`,
    shortSeasonWithoutRounds: ({ rounds }) =>
      `A season cannot have ${rounds} rounds. Give \`rounds\` a whole number from 1, such as 7.`,
    gameAfterShortSeason: ({ round, rounds }) =>
      `There is a game in round ${round}, but the season ends with round ${rounds}. Raise \`rounds\`, or remove that game.`,
  },
  de: {
    tooManyTeamsForRules: ({ count, limit }) =>
      `Mit Regeln lassen sich in allen Staffeln zusammen höchstens ${limit} Teams planen, diese Liga hat ${count}. Mach zwei Ligen daraus oder plane ohne Regeln.`,
    divisionTooLargeForRules: ({ count, limit }) =>
      `Mit Regeln lassen sich höchstens ${limit} Teams je Staffel oder Gruppe planen, eine hat ${count}. Bilde mehr davon oder plane ohne Regeln.`,
    divisionWithoutGames: ({ division }) =>
      `Staffel oder Gruppe ${division} hat weniger als zwei Teams. Gib ihr mehr Teams oder bilde weniger davon.`,
    teamNotInOneDivision: ({ team, count }) =>
      `${team} steht ${count ? `${count}-mal in den Staffeln oder Gruppen` : "in keiner Staffel oder Gruppe"}. Nenne jedes Team in genau einer.`,
    gameAcrossDivisions: ({ round, home, away }) =>
      `${home} und ${away} treffen in Runde ${round} aufeinander, spielen aber in verschiedenen Staffeln oder Gruppen. Entferne das Spiel oder setze beide in dieselbe.`,
    ruleTeamsNeverMeet: ({ rule }) =>
      `Regel ${rule} gilt für Spiele ihrer Teams untereinander, aber keine zwei davon sind in derselben Staffel oder Gruppe. Nenne mindestens zwei, die gegeneinander spielen.`,
    shortSeasonWithLegs: ({ rounds, legs }) =>
      `In einer kurzen Saison gibt es keine Paarung zweimal, darum passt \`rounds\` ${rounds} nicht zu \`legs\` ${legs}. Lass eines von beiden weg; 0 Runden heißt die volle Saison.`,
    shortSeasonWithoutRounds: ({ rounds }) =>
      `Eine Saison kann nicht ${rounds} Runden haben. Gib für \`rounds\` eine ganze Zahl ab 1 an, etwa 7.`,
    gameAfterShortSeason: ({ round, rounds }) =>
      `In Runde ${round} steht ein Spiel, aber die Saison endet mit Runde ${rounds}. Erhöhe \`rounds\` oder entferne das Spiel.`,
  },
});

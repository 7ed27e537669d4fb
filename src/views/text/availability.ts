import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const availabilityText = translations({
  en: {
    title: "Dates",
    home: (count: number, dates: string) =>
      count ? `Can host on ${counted(count, "date", "dates")}: ${dates}` : "No home date yet.",
    unavailable: (count: number, dates: string) => `Cannot play on ${counted(count, "date", "dates")}: ${dates}`,
    how: "Give your dates with `/availability home:every other saturday unavailable:1-14 March`.",
    tooFew: (games: number) =>
      `That is fewer than the ${games} home games it can expect. More dates make a better plan.`,
    collides: (games: string) =>
      `These games are set for days on which it cannot play: ${games}. \`/reschedule\` suggests other dates.`,
    datable: (games: string) => `There is now a date for ${games}. \`/reschedule\` suggests it.`,
    missing: (teams: string) => `No dates yet from: ${teams}`,
    complete: "Every team has given its dates.",
    remindButton: "Remind them",
    reminded: "I am reminding them in the league's channel.",
    wanted: "Your dates, please",
    closeGames: (count: number) =>
      count
        ? `${counted(count, "time", "times")} a team plays again within three days.`
        : "No team plays twice within three days.",
    undated: (count: number) =>
      `${counted(count, "game has", "games have")} no date, and ${count === 1 ? "is" : "are"} postponed:`,
    ask: (game: string, team: string) => `${game}: ${team} would have to offer another date`,
    dated: (count: number) => `I found a date for ${counted(count, "postponed game", "postponed games")}.`,
    suggestions: (game: string) => `These dates suit both sides of ${game}. Press one to propose it:`,
    alsoSuit: (dates: string) => `Dates that suit both sides: ${dates}`,
    noSuggestions: (game: string, team: string) =>
      `No date suits both sides of ${game}. ${team} would have to offer another with \`/availability\`, or you propose one with \`when:\`.`,
    isAway: (team: string, dates: string) => `${team} cannot play on ${dates}.`,
    awayHow: "Say when you are away with `/availability unavailable:1-14 March`, and I tell your opponents.",
    gamesWhileAway: (games: string) =>
      `That concerns ${games}. Your opponents are told, but no game moves by itself: \`/reschedule\` proposes a time.`,
    awayTitle: "An opponent is away",
    awayNext: "No game has moved. Agree on a time with `/reschedule`.",
  },
  de: {
    title: "Termine",
    home: (count, dates) =>
      count ? `Heimspiel möglich an ${counted(count, "Tag", "Tagen")}: ${dates}` : "Noch kein Heimtermin.",
    unavailable: (count, dates) => `Kann an ${counted(count, "Tag", "Tagen")} nicht: ${dates}`,
    how: "Nennt eure Termine mit `/availability home:jeden zweiten Samstag unavailable:1.3. bis 14.3.`.",
    tooFew: (games) =>
      `Das sind weniger als die ${games} zu erwartenden Heimspiele. Mehr Termine ergeben einen besseren Plan.`,
    collides: (games) =>
      `Diese Spiele liegen auf Tagen, an denen das Team nicht kann: ${games}. \`/reschedule\` schlägt andere vor.`,
    datable: (games) => `Jetzt gibt es einen Termin für ${games}. \`/reschedule\` schlägt ihn vor.`,
    missing: (teams) => `Noch keine Termine von: ${teams}`,
    complete: "Alle Teams haben ihre Termine genannt.",
    remindButton: "Daran erinnern",
    reminded: "Ich erinnere sie im Kanal der Liga.",
    wanted: "Eure Termine, bitte",
    closeGames: (count) =>
      count ? `${count}-mal spielt ein Team binnen drei Tagen wieder.` : "Kein Team spielt binnen drei Tagen zweimal.",
    undated: (count) =>
      `${counted(count, "Spiel hat keinen Termin und ist", "Spiele haben keinen Termin und sind")} verschoben:`,
    ask: (game, team) => `${game}: ${team} müsste einen weiteren Termin anbieten`,
    dated: (count) =>
      `Für ${counted(count, "verschobenes Spiel", "verschobene Spiele")} habe ich einen Termin gefunden.`,
    suggestions: (game) => `Diese Termine passen beiden Seiten von ${game}. Drück auf einen, um ihn vorzuschlagen:`,
    alsoSuit: (dates) => `Termine, die beiden Seiten passen: ${dates}`,
    noSuggestions: (game, team) =>
      `Kein Termin passt beiden Seiten von ${game}. ${team} müsste mit \`/availability\` einen weiteren anbieten, oder du schlägst mit \`when:\` einen vor.`,
    isAway: (team, dates) => `${team} kann nicht am ${dates}`.replace(/\.?$/, "."),
    awayHow:
      "Sag mit `/availability unavailable:1.3. bis 14.3.`, wann du nicht kannst, und ich sage es deinen Gegnern.",
    gamesWhileAway: (games) =>
      `Das betrifft ${games}. Die Gegner erfahren es, aber kein Spiel wird von selbst verlegt: \`/reschedule\` schlägt einen Termin vor.`,
    awayTitle: "Ein Gegner kann nicht",
    awayNext: "Kein Spiel wurde verlegt. Vereinbart mit `/reschedule` einen Termin.",
  },
});

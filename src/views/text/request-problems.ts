import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { RequestProblems } from "../../base/request-problems.js";
import { guess } from "./guess.js";

export const requestProblems = translations<Wording<RequestProblems>>({
  en: {
    serverOnly: () => "Leagues live in servers. Use this command in one that I have joined.",
    unknownCommand: () => "I do not know this command or button. `/help` lists what I can do.",
    missingOption: ({ option }) => `This needs the option \`${option}\`.`,
    unusedOption: ({ option }) => `The option \`${option}\` does not apply here. Leave it out.`,
    badOption: ({ option, typed, expected }) =>
      `“${typed}” is not possible for \`${option}\`.${expected && ` It takes: ${expected}.`}`,
    optionTooLong: ({ option, limit }) => `The option \`${option}\` takes up to ${limit} characters. Shorten it.`,
    unknownOption: ({ option, nearest }) => `This command has no option “${option}”.${guess.en(nearest)}`,
    noSuchFile: ({ path }) => `There is no file “${path}”. Check the path.`,
    oneTeamOnly: () => "This takes one team. Leave out the commas, or repeat the command for each.",
    teamsAndFile: () => "Give either `teams` or `file`, not both.",
    downloadFailed: () => "I could not fetch the file from Discord. Please attach it again.",
    uploadTooLarge: ({ megabytes }) =>
      `The file would be larger than the ${megabytes} MB that Discord allows. Ask for one team's games, or for the fixtures as CSV.`,
    calendarTooLarge: ({ limit }) =>
      `A calendar file holds at most ${limit} games. Ask for one team's games, or for the fixtures as CSV.`,
    tooManyHandles: ({ limit }) =>
      `I can look up at most ${limit} user names at once. Give members by their ids, or add the rest later with \`/league team link\`.`,
    noLeagues: () => "This server has no league yet. An organiser starts one with `/league setup` or `/league create`.",
    unknownLeague: ({ name, nearest }) => `There is no league “${name}”.${guess.en(nearest)}`,
    whichLeague: ({ names }) => `Which league do you mean? Add \`league:\` with one of these: ${names}`,
    leagueGone: () => "This league no longer exists. `/league list` shows the others.",
    leagueFromNewerVersion: () =>
      "This league was saved by a newer Matchday, so I leave it untouched. Ask whoever runs this bot to update it.",
    leagueUnreadable: () =>
      "A league of this server is stored, but I cannot read it. Whoever runs this bot sees why with `matchday doctor`.",
    tooManyRequests: ({ limit }) => `You have ${limit} commands waiting already. Give me a moment, then try again.`,
    alreadyPlanning: () => "I am still planning for you or this server. Try again in ten seconds.",
    noTimetableInWeeks: ({ option }) =>
      `Where a round is a week, each game finds its own day and place, so \`${option}\` cannot spread them over one day. Give a single \`time\`, and no \`courts\`. With \`any day\`, \`games-per-day:all\` puts all rounds into one week or month.`,
  },
  de: {
    serverOnly: () => "Ligen gehören zu Servern. Nutze den Befehl auf einem, dem ich beigetreten bin.",
    unknownCommand: () => "Diesen Befehl oder Knopf kenne ich nicht. `/help` zeigt, was ich kann.",
    missingOption: ({ option }) => `Dafür brauche ich die Option \`${option}\`.`,
    unusedOption: ({ option }) => `Die Option \`${option}\` passt hier nicht. Lass sie weg.`,
    badOption: ({ option, typed, expected }) =>
      `„${typed}“ geht nicht für \`${option}\`.${expected && ` Möglich ist: ${expected}.`}`,
    optionTooLong: ({ option, limit }) => `Die Option \`${option}\` nimmt bis zu ${limit} Zeichen. Kürze sie.`,
    unknownOption: ({ option, nearest }) => `Dieser Befehl hat keine Option „${option}“.${guess.de(nearest)}`,
    noSuchFile: ({ path }) => `Es gibt keine Datei „${path}“. Prüfe den Pfad.`,
    oneTeamOnly: () => "Hier geht nur ein Team. Lass die Kommas weg, oder wiederhole den Befehl für jedes.",
    teamsAndFile: () => "Gib entweder `teams` oder `file` an, nicht beides.",
    downloadFailed: () => "Ich konnte die Datei nicht von Discord holen. Häng sie bitte noch einmal an.",
    uploadTooLarge: ({ megabytes }) =>
      `Die Datei wäre größer als die ${megabytes} MB, die Discord erlaubt. Frag nach den Spielen eines Teams oder nach dem Spielplan als CSV.`,
    calendarTooLarge: ({ limit }) =>
      `Eine Kalenderdatei fasst höchstens ${limit} Spiele. Frag nach den Spielen eines Teams oder nach dem Spielplan als CSV.`,
    tooManyHandles: ({ limit }) =>
      `Ich kann höchstens ${limit} Benutzernamen auf einmal nachschlagen. Nenne Mitglieder mit ihrer ID, oder ergänze die übrigen später mit \`/league team link\`.`,
    noLeagues: () =>
      "Auf diesem Server gibt es noch keine Liga. Die Ligaleitung legt mit `/league setup` oder `/league create` eine an.",
    unknownLeague: ({ name, nearest }) => `Es gibt keine Liga „${name}“.${guess.de(nearest)}`,
    whichLeague: ({ names }) => `Welche Liga meinst du? Ergänze \`league:\` mit einer davon: ${names}`,
    leagueGone: () => "Diese Liga gibt es nicht mehr. `/league list` zeigt die übrigen.",
    leagueFromNewerVersion: () =>
      "Diese Liga stammt von einem neueren Matchday, ich lasse sie unberührt. Bitte den Betreiber des Bots um ein Update.",
    leagueUnreadable: () =>
      "Eine Liga dieses Servers ist gespeichert, aber ich kann sie nicht lesen. Der Betreiber des Bots sieht den Grund mit `matchday doctor`.",
    tooManyRequests: ({ limit }) =>
      `Von dir warten schon ${limit} Befehle. Gib mir einen Moment, und versuch es dann noch einmal.`,
    alreadyPlanning: () =>
      "Ich plane gerade noch für dich oder diesen Server. Versuch es in zehn Sekunden noch einmal.",
    noTimetableInWeeks: ({ option }) =>
      `Wo eine Runde eine Woche ist, findet jedes Spiel selbst Tag und Ort, \`${option}\` kann sie also nicht über einen Tag verteilen. Gib eine einzelne \`time\` an, und keine \`courts\`. Bei \`flexibel\` legt \`games-per-day:all\` alle Runden in eine Woche oder einen Monat.`,
  },
});

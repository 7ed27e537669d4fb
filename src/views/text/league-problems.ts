import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { LeagueProblems } from "../../league/model/problems.js";
import { guess } from "./guess.js";

const hasJoinedEmoji = (name: string): boolean =>
  /\p{Regional_Indicator}|\p{Emoji_Modifier}|\p{Emoji}(?:\u200d|\ufe0f)/u.test(name);

export const leagueProblems = translations<Wording<LeagueProblems>>({
  en: {
    emptyName: () => "A name is empty, or has only invisible characters. Give each one some text, as in `Reds, Blues`.",
    nameTooLong: ({ name, limit }) =>
      `“${name}” is longer than ${limit} characters${hasJoinedEmoji(name) ? ", as a flag or a combined emoji counts as several" : ""}. Shorten it, or separate several names with commas.`,
    duplicateTeam: ({ name }) =>
      `“${name}” is there twice (letter case does not count). Give each team a name of its own.`,
    tooFewTeams: ({ count }) =>
      `A league needs at least two teams, and this one has ${count}. Separate them with commas, as in \`Reds, Blues\`.`,
    tooManyTeams: ({ count, limit }) =>
      `That is ${count} teams, and the limit is ${limit}. Split them into several leagues.`,
    tooManyMembers: ({ team, limit }) => `“${team}” would have more than ${limit} members. Link a role to it instead.`,
    memberInTwoTeams: ({ team, other }) =>
      `The same member or role would play for both “${other}” and “${team}”. Keep them in one team only.`,
    everyoneAsTeam: () => "The role that everyone has cannot be a team. Mention the team's own role or its members.",
    unknownTeam: ({ name, nearest }) => `There is no team “${name}”.${guess.en(nearest)}`,
    leagueNameTaken: ({ name }) => `This server already has a league “${name}”. Choose another name.`,
    tooManyLeagues: ({ limit }) => `A server can have ${limit} leagues. Make room with \`/league delete\`.`,
    notOrganiser: ({ league }) => `Only the organisers of “${league}” and members with Manage Server can do that.`,
    notStarted: ({ league }) =>
      `“${league}” is still in its sign-up and has no fixtures yet. An organiser starts it with \`/league start\`.`,
    signUpClosed: ({ league }) =>
      `“${league}” has started already. A player leaves with \`/team leave\`. An organiser can still use \`/league team add\` or \`/league team withdraw\`.`,
    notSignedUp: () => "You are not on the list. `/join` signs you up.",
    teamTaken: ({ team }) =>
      `“${team}” has its members already. Its captain can add you with \`/team add\`, and an organiser with \`/league team link\`.`,
    teamWithdrawn: ({ team }) =>
      `“${team}” has withdrawn. \`/league team replace\` brings it, or another team, back in.`,
    unknownRound: ({ round, rounds }) => `There is no round ${round}. Choose one from 1 to ${rounds}.`,
    notAPlayer: ({ league }) =>
      `You are in no team of “${league}”. Claim yours with \`/join\`; organisers can use \`/league result set\` and \`/league move\`.`,
    whichTeamToClaim: ({ names }) =>
      names
        ? `The league has started. Claim your team with \`/join team:\` and one of these: ${names}`
        : "The league has started, and every team has its members. Ask an organiser to add you.",
    alreadySignedUp: ({ team }) =>
      `You are in already, as “${team}”, and everybody plays for one team only. \`/team leave\` takes you out of it.`,
    lastTwoTeams: () => "A league needs two teams. Use `/league team replace`, or end the season with `/league end`.",
    whichTeam: ({ name, names }) => `“${name}” fits several teams: ${names}. Type more of the name.`,
    waitingListFull: () => "The league and its waiting list are both full. Ask an organiser to open a second league.",
    enteredOthersBefore: ({ team }) =>
      `You have entered “${team}” with other members already. Join without naming anyone, or let your team-mates enter the new team.`,
    moreTeamsThanPlaces: ({ count, limit }) =>
      `There are ${count} teams, and \`max-teams\` allows ${limit}. Raise it, or take teams out first.`,
    seasonEnded: ({ league }) =>
      `“${league}” has ended. An organiser can still use \`/league result set\`, or take the end back with \`/league undo\`.`,
    changedMeanwhile: () => "The league changed while I was working, so I left it as it is. Run the command again.",
    notYourTeam: ({ team }) => `Only the members of “${team}” and the organisers can do that.`,
    noClubs: () =>
      "No division has two teams of one club, going by names such as `Ashby A` and `Ashby B`. Name the teams with `teams:`.",
    notADraft: ({ league }) =>
      `${league} is published already. \`/draft create\` makes a draft, and \`/league list\` shows those there are.`,
    draftOverdue: ({ date }) =>
      `This draft has games from ${date} on, which have passed. Give it a new first day with \`/league settings start:\`, or enter their results. Then publish it.`,
    channelNotYours: () =>
      "You cannot post in that channel yourself, so a league of yours cannot either. Choose one in which you may write.",
  },
  de: {
    emptyName: () => "Ein Name ist leer oder hat nur unsichtbare Zeichen. Gib jedem einen Text, etwa `Rot, Blau`.",
    nameTooLong: ({ name, limit }) =>
      `„${name}“ ist länger als ${limit} Zeichen${hasJoinedEmoji(name) ? ", denn Flaggen und zusammengesetzte Emojis zählen mehrfach" : ""}. Kürze den Namen, oder trenne mehrere mit Kommas.`,
    duplicateTeam: ({ name }) =>
      `„${name}“ kommt doppelt vor (Groß- und Kleinschreibung zählt nicht). Gib jedem Team einen eigenen Namen.`,
    tooFewTeams: ({ count }) =>
      `Eine Liga braucht mindestens zwei Teams, diese hat ${count}. Trenne sie mit Kommas, etwa \`Rot, Blau\`.`,
    tooManyTeams: ({ count, limit }) =>
      `Das sind ${count} Teams, erlaubt sind ${limit}. Verteile sie auf mehrere Ligen.`,
    tooManyMembers: ({ team, limit }) =>
      `„${team}“ hätte mehr als ${limit} Mitglieder. Verknüpfe stattdessen eine Rolle.`,
    memberInTwoTeams: ({ team, other }) =>
      `Dasselbe Mitglied oder dieselbe Rolle würde für „${other}“ und „${team}“ spielen. Es geht nur ein Team.`,
    everyoneAsTeam: () =>
      "Die Rolle, die alle haben, kann kein Team sein. Erwähne die Rolle des Teams oder seine Mitglieder.",
    unknownTeam: ({ name, nearest }) => `Es gibt kein Team „${name}“.${guess.de(nearest)}`,
    leagueNameTaken: ({ name }) => `Auf diesem Server gibt es schon eine Liga „${name}“. Wähle einen anderen Namen.`,
    tooManyLeagues: ({ limit }) => `Ein Server kann ${limit} Ligen haben. Schaff mit \`/league delete\` Platz.`,
    notOrganiser: ({ league }) =>
      `Das können nur die Ligaleitung von „${league}“ und Mitglieder mit „Server verwalten“.`,
    notStarted: ({ league }) =>
      `Bei „${league}“ läuft noch die Anmeldung, es gibt keinen Spielplan. Die Ligaleitung startet mit \`/league start\`.`,
    signUpClosed: ({ league }) =>
      `„${league}“ hat schon begonnen. Spieler gehen mit \`/team leave\`. Der Ligaleitung bleiben \`/league team add\` und \`/league team withdraw\`.`,
    notSignedUp: () => "Du stehst nicht auf der Liste. Mit `/join` meldest du dich an.",
    teamTaken: ({ team }) =>
      `„${team}“ hat schon Mitglieder. Der Kapitän kann dich mit \`/team add\` und die Ligaleitung mit \`/league team link\` hinzufügen.`,
    teamWithdrawn: ({ team }) =>
      `„${team}“ hat zurückgezogen. \`/league team replace\` holt dieses oder ein anderes Team hinein.`,
    unknownRound: ({ round, rounds }) => `Es gibt keine Runde ${round}. Wähle eine von 1 bis ${rounds}.`,
    notAPlayer: ({ league }) =>
      `Du bist in keinem Team von „${league}“. Übernimm deines mit \`/join\`; die Ligaleitung nimmt \`/league result set\` und \`/league move\`.`,
    whichTeamToClaim: ({ names }) =>
      names
        ? `Die Liga hat begonnen. Übernimm dein Team mit \`/join team:\` und einem davon: ${names}`
        : "Die Liga hat begonnen, und jedes Team hat seine Mitglieder. Bitte die Ligaleitung, dich aufzunehmen.",
    alreadySignedUp: ({ team }) =>
      `Du bist schon dabei, als „${team}“, und jeder spielt nur für ein Team. Mit \`/team leave\` verlässt du es.`,
    lastTwoTeams: () =>
      "Eine Liga braucht zwei Teams. Nimm `/league team replace`, oder beende die Saison mit `/league end`.",
    whichTeam: ({ name, names }) => `„${name}“ passt zu mehreren Teams: ${names}. Tippe mehr vom Namen.`,
    waitingListFull: () => "Liga und Warteliste sind voll. Bitte die Ligaleitung um eine zweite Liga.",
    enteredOthersBefore: ({ team }) =>
      `Du hast schon „${team}“ mit anderen Mitgliedern angemeldet. Melde dich ohne weitere Namen an, oder lass deine Mitspieler das neue Team anmelden.`,
    moreTeamsThanPlaces: ({ count, limit }) =>
      `Es sind ${count} Teams, und \`max-teams\` erlaubt ${limit}. Erhöhe die Zahl, oder nimm erst Teams heraus.`,
    seasonEnded: ({ league }) =>
      `„${league}“ ist beendet. Der Ligaleitung bleiben \`/league result set\` und, um das Ende zurückzunehmen, \`/league undo\`.`,
    changedMeanwhile: () =>
      "Die Liga hat sich geändert, während ich gearbeitet habe, daher bleibt sie, wie sie ist. Führe den Befehl noch einmal aus.",
    notYourTeam: ({ team }) => `Das können nur die Mitglieder von „${team}“ und die Ligaleitung.`,
    noClubs: () =>
      "Keine Staffel hat zwei Teams eines Vereins, nach Namen wie `TTC Nord I` und `TTC Nord II`. Nenne die Teams mit `teams:`.",
    notADraft: ({ league }) =>
      `${league} ist schon veröffentlicht. \`/draft create\` legt einen Entwurf an, und \`/league list\` zeigt die vorhandenen.`,
    draftOverdue: ({ date }) =>
      `Dieser Entwurf hat ab ${date} Spiele, die schon vorbei sind. Gib ihm mit \`/league settings start:\` einen neuen ersten Tag, oder trag ihre Ergebnisse ein. Dann veröffentliche ihn.`,
    channelNotYours: () =>
      "Du darfst in diesem Kanal selbst nicht schreiben, also darf es deine Liga auch nicht. Wähle einen, in dem du schreiben darfst.",
  },
});

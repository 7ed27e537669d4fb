import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { LeagueProblems } from "../../league/problems.js";
import { counted } from "../numbers.js";
import { guess } from "./guess.js";

export const leagueProblems = translations<Wording<LeagueProblems>>({
  en: {
    emptyName: () => "A name is empty. Give each one some text, as in `Reds, Blues`.",
    nameTooLong: ({ name, limit }) =>
      `“${name}” is longer than ${limit} characters. Shorten it, or separate several names with commas.`,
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
      `“${league}” has started already. An organiser can still use \`/league team add\` or \`/league team withdraw\`.`,
    alreadySignedUp: ({ team }) => `You are in already, as “${team}”.`,
    notSignedUp: () => "You are not on the list, so there is nothing to leave.",
    rosterChanged: () => "The sign-up changed at that very moment. Start the league again.",
    teamTaken: ({ team }) => `“${team}” has its members already. An organiser can add you with \`/league team link\`.`,
    teamWithdrawn: ({ team }) =>
      `“${team}” has withdrawn. \`/league team replace\` brings it, or another team, back in.`,
    lastTwoTeams: () => "A league needs two teams. Use `/league team replace`, or end it with `/league delete`.",
    unknownRound: ({ round, rounds }) => `There is no round ${round}. Choose one from 1 to ${rounds}.`,
    unknownMatch: ({ typed, nearest }) =>
      `I found no game “${typed}”.${guess.en(nearest)} Pick one from the list, or name both teams.`,
    pastDate: ({ date }) => `${date} is in the past. Give a later date, such as \`tomorrow\` or \`next tuesday\`.`,
    dateTooFar: ({ date, years }) => `${date} is more than ${years} years away. Check the year.`,
    beforePreviousRound: ({ round, date }) =>
      `Round ${round} is on ${date}, and the rounds after it must come later. Choose a later date.`,
    roundClash: ({ round }) =>
      `Round ${round} starts at that very time. Choose another, or add \`following:true\` to move the later rounds too.`,
    gameClash: ({ home, away }) => `${home} – ${away} starts at that very time. Choose another time.`,
    seasonUnderWay: () => "The season has begun, so its start is settled. Use `/league move` with `following:true`.",
    shapeSettled: () =>
      "Legs and return order are settled once a round is announced or the league has rules or results. Create a new league to change them.",
    unknownHoliday: () => "No holiday falls on those dates. `/league show` lists them.",
    tooManyHolidays: ({ limit }) =>
      `A league can have ${limit} holidays. Drop old ones with \`/league holiday remove:true\`.`,
    alreadyAnnounced: ({ round }) => `Round ${round} is announced already. Add \`again:true\` to post it once more.`,
    nothingToAnnounce: () => "No round is left to announce. Add `again:true` to post one once more.",
    notAPlayer: ({ league }) =>
      `You are in no team of “${league}”. Claim yours with \`/join\`; organisers can use \`/league result set\` and \`/league move\`.`,
    notYourGame: ({ home, away }) => `Only the two sides of ${home} – ${away} and the organisers can do that.`,
    bothSides: ({ home, away }) =>
      `You play for both ${home} and ${away}, so I cannot tell your side. Ask a team-mate or an organiser.`,
    severalTeams: () => "You play for several teams here. Name the game with `match:`.",
    resting: ({ team, round }) =>
      `“${team}” rests in round ${round}, and a rest has no result. For another game, name it with \`match:\`.`,
    noGameDue: ({ team }) => `“${team}” has no open game left.`,
    alreadyReported: ({ home, away }) =>
      `Your latest game, ${home} – ${away}, already has another result. To correct it, or to report another game, name the game with \`match:\`.`,
    tooManyCorrections: ({ limit }) =>
      `You have reported this game ${limit} times. Ask an organiser to set it with \`/league result set\`.`,
    noDraws: () => "This league has no draws. Give a score with a winner, such as `3-1`.",
    drawsRecorded: () =>
      "This league has draws on record, so they need points. Give three numbers, as in `points:2,1,0`, or correct those results first.",
    noResult: ({ home, away }) => `${home} – ${away} has no result yet.`,
    resultChanged: () => "This result has changed since. `/history` shows what happened.",
    ownResult: () => "Your own side reported this. To correct it, use `/report` with `match:`.",
    alreadyPlayed: ({ home, away }) =>
      `${home} – ${away} has a result, so it cannot move. An organiser can reopen it with \`/league result clear\`.`,
    ownProposal: () => "This is your own side's proposal, so your opponent has to accept it.",
    proposalGone: () => "This proposal no longer stands. Make a new one with `/reschedule`.",
    proposalExpired: () => "The proposed time has passed. Propose a new one with `/reschedule`.",
    unknownRule: ({ position, rules }) =>
      `There is no rule ${position}: the league has ${rules}. \`/league rules list\` shows their numbers.`,
    noRoundOnDate: ({ date }) => `No round is played on ${date}. \`/fixtures\` shows the dates.`,
    roundSettled: ({ round }) =>
      `Round ${round} is announced and can no longer change to fit this rule. Name later rounds.`,
    stalePreview: () =>
      "This preview is out of date: it was applied or replaced, or the league has changed since. Run the command again for a fresh one.",
    rescueContradicts: ({ round }) =>
      `Round ${round} is announced or has results, and your rounds contradict it. Create the league anew with a later \`start\`, then rescue that.`,
    seasonNotOver: ({ league, open }) =>
      `“${league}” is not over, with ${counted(open, "game", "games")} still to come. Close them with \`/league result\` first.`,
    tooManyMeetings: ({ home, away, limit }) =>
      `${home} and ${away} meet more than ${limit} times. Remove the repeated games.`,
    tooManyRounds: ({ limit }) => `A season can have ${limit} rounds at most. Check the round numbers.`,
    sidesReversed: ({ home, away }) =>
      `That game is ${home} – ${away}, with ${home} at home. Name it that way round, and give the home side first.`,
    gameGone: () =>
      "This game no longer exists: a team has left, or the fixtures have changed. `/fixtures` shows them.",
    whichTeamToClaim: ({ names }) =>
      names
        ? `The league has started. Claim your team with \`/join team:\` and one of these: ${names}`
        : "The league has started, and every team has its members. Ask an organiser to add you.",
  },
  de: {
    emptyName: () => "Ein Name ist leer. Gib jedem einen Text, etwa `Rot, Blau`.",
    nameTooLong: ({ name, limit }) =>
      `„${name}“ ist länger als ${limit} Zeichen. Kürze den Namen, oder trenne mehrere mit Kommas.`,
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
      `„${league}“ hat schon begonnen. Der Ligaleitung bleiben \`/league team add\` und \`/league team withdraw\`.`,
    alreadySignedUp: ({ team }) => `Du bist schon dabei, als „${team}“.`,
    notSignedUp: () => "Du stehst nicht auf der Liste, also gibt es nichts abzumelden.",
    rosterChanged: () => "Die Anmeldung hat sich genau jetzt geändert. Starte die Liga noch einmal.",
    teamTaken: ({ team }) =>
      `„${team}“ hat schon Mitglieder. Die Ligaleitung kann dich mit \`/league team link\` hinzufügen.`,
    teamWithdrawn: ({ team }) =>
      `„${team}“ hat zurückgezogen. \`/league team replace\` holt dieses oder ein anderes Team hinein.`,
    lastTwoTeams: () =>
      "Eine Liga braucht zwei Teams. Nimm `/league team replace`, oder beende sie mit `/league delete`.",
    unknownRound: ({ round, rounds }) => `Es gibt keine Runde ${round}. Wähle eine von 1 bis ${rounds}.`,
    unknownMatch: ({ typed, nearest }) =>
      `Ich finde kein Spiel „${typed}“.${guess.de(nearest)} Wähle eines aus der Liste, oder nenne beide Teams.`,
    pastDate: ({ date }) =>
      `${date} liegt in der Vergangenheit. Gib ein späteres Datum an, etwa \`morgen\` oder \`nächsten Dienstag\`.`,
    dateTooFar: ({ date, years }) => `${date} ist mehr als ${years} Jahre entfernt. Prüfe das Jahr.`,
    beforePreviousRound: ({ round, date }) =>
      `Runde ${round} ist am ${date}, die folgenden müssen danach liegen. Wähle ein späteres Datum.`,
    roundClash: ({ round }) =>
      `Genau dann beginnt Runde ${round}. Wähle einen anderen Termin, oder verlege mit \`following:true\` auch die späteren Runden.`,
    gameClash: ({ home, away }) => `Genau dann beginnt ${home} – ${away}. Wähle eine andere Zeit.`,
    seasonUnderWay: () => "Die Saison hat begonnen, ihr Start steht fest. Nimm `/league move` mit `following:true`.",
    shapeSettled: () =>
      "Durchgänge und Rückrundenfolge stehen fest, sobald eine Runde angekündigt ist oder es Regeln oder Ergebnisse gibt. Lege dafür eine neue Liga an.",
    unknownHoliday: () => "An diesen Tagen ist nicht spielfrei. `/league show` listet die Pausen.",
    tooManyHolidays: ({ limit }) =>
      `Eine Liga kann ${limit} Pausen haben. Entferne alte mit \`/league holiday remove:true\`.`,
    alreadyAnnounced: ({ round }) =>
      `Runde ${round} ist schon angekündigt. Mit \`again:true\` poste ich sie noch einmal.`,
    nothingToAnnounce: () => "Es ist keine Runde mehr anzukündigen. Mit `again:true` poste ich eine noch einmal.",
    notAPlayer: ({ league }) =>
      `Du bist in keinem Team von „${league}“. Übernimm deines mit \`/join\`; die Ligaleitung nimmt \`/league result set\` und \`/league move\`.`,
    notYourGame: ({ home, away }) => `Das können nur die beiden Seiten von ${home} – ${away} und die Ligaleitung.`,
    bothSides: ({ home, away }) =>
      `Du spielst für ${home} und für ${away}, ich kenne also deine Seite nicht. Bitte einen Mitspieler oder die Ligaleitung.`,
    severalTeams: () => "Du spielst hier für mehrere Teams. Nenne das Spiel mit `match:`.",
    resting: ({ team, round }) =>
      `„${team}“ hat in Runde ${round} spielfrei, dafür gibt es kein Ergebnis. Ein anderes Spiel nennst du mit \`match:\`.`,
    noGameDue: ({ team }) => `„${team}“ hat kein offenes Spiel mehr.`,
    alreadyReported: ({ home, away }) =>
      `Dein letztes Spiel, ${home} – ${away}, hat schon ein anderes Ergebnis. Zum Korrigieren oder für ein anderes Spiel nenne es mit \`match:\`.`,
    tooManyCorrections: ({ limit }) =>
      `Du hast dieses Spiel ${limit}-mal gemeldet. Bitte die Ligaleitung, es mit \`/league result set\` einzutragen.`,
    noDraws: () => "In dieser Liga gibt es kein Unentschieden. Gib ein Ergebnis mit Sieger an, etwa `3:1`.",
    drawsRecorded: () =>
      "In dieser Liga gab es Unentschieden, die Punkte brauchen. Gib drei Zahlen an, etwa `points:2,1,0`, oder korrigiere erst diese Ergebnisse.",
    noResult: ({ home, away }) => `${home} – ${away} hat noch kein Ergebnis.`,
    resultChanged: () => "Dieses Ergebnis hat sich inzwischen geändert. `/history` zeigt, was passiert ist.",
    ownResult: () => "Das hat deine eigene Seite gemeldet. Zum Korrigieren nimm `/report` mit `match:`.",
    alreadyPlayed: ({ home, away }) =>
      `${home} – ${away} hat ein Ergebnis und lässt sich nicht verlegen. Die Ligaleitung öffnet es mit \`/league result clear\`.`,
    ownProposal: () => "Der Vorschlag kommt von deiner Seite, annehmen muss ihn der Gegner.",
    proposalGone: () => "Dieser Vorschlag gilt nicht mehr. Mach mit `/reschedule` einen neuen.",
    proposalExpired: () => "Der vorgeschlagene Termin ist vorbei. Schlag mit `/reschedule` einen neuen vor.",
    unknownRule: ({ position, rules }) =>
      `Es gibt keine Regel ${position}: Die Liga hat ${rules}. \`/league rules list\` zeigt die Nummern.`,
    noRoundOnDate: ({ date }) => `Am ${date} wird keine Runde gespielt. \`/fixtures\` zeigt die Termine.`,
    roundSettled: ({ round }) =>
      `Runde ${round} ist angekündigt und lässt sich dieser Regel nicht mehr anpassen. Nenne spätere Runden.`,
    stalePreview: () =>
      "Diese Vorschau ist veraltet: Sie wurde übernommen oder ersetzt, oder die Liga hat sich geändert. Führe den Befehl für eine neue noch einmal aus.",
    rescueContradicts: ({ round }) =>
      `Runde ${round} ist angekündigt oder hat Ergebnisse, und deine Runden widersprechen ihr. Lege die Liga mit späterem \`start\` neu an und rette diese.`,
    seasonNotOver: ({ league, open }) =>
      `„${league}“ ist nicht vorbei, ${counted(open, "Spiel steht", "Spiele stehen")} noch aus. Schließe sie erst mit \`/league result\` ab.`,
    tooManyMeetings: ({ home, away, limit }) =>
      `${home} und ${away} treffen öfter als ${limit}-mal aufeinander. Entferne die doppelten Spiele.`,
    tooManyRounds: ({ limit }) => `Eine Saison hat höchstens ${limit} Runden. Prüfe die Rundennummern.`,
    sidesReversed: ({ home, away }) =>
      `Dieses Spiel heißt ${home} – ${away}, mit Heimrecht für ${home}. Nenne es in dieser Reihenfolge, und die Heimseite zuerst.`,
    gameGone: () =>
      "Dieses Spiel gibt es nicht mehr: Ein Team ist ausgeschieden, oder der Plan hat sich geändert. `/fixtures` zeigt ihn.",
    whichTeamToClaim: ({ names }) =>
      names
        ? `Die Liga hat begonnen. Übernimm dein Team mit \`/join team:\` und einem davon: ${names}`
        : "Die Liga hat begonnen, und jedes Team hat seine Mitglieder. Bitte die Ligaleitung, dich aufzunehmen.",
  },
});

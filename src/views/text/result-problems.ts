import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { ResultProblems } from "../../league/model/problems.js";
import { guess } from "./guess.js";

export const resultProblems = translations<Wording<ResultProblems>>({
  en: {
    unknownMatch: ({ typed, nearest }) =>
      `I found no game “${typed}”.${guess.en(nearest)} Pick one from the list, or name both teams.`,
    notYourGame: ({ home, away }) =>
      `Only the two sides of ${home} – ${away} can do that. Organisers use \`/league result set\` and \`/league move\`.`,
    bothSides: ({ home, away }) =>
      `You play for both ${home} and ${away}, so I cannot tell your side. Ask a team-mate or an organiser.`,
    severalTeams: () => "You play for several teams here. Name the game with `match:`.",
    resting: ({ team, round }) =>
      `“${team}” rests in round ${round}, and a rest has no result. For another game, name it with \`match:\`.`,
    notInPlayoffRound: ({ team }) =>
      `“${team}” has no game in this round of the bracket. \`/standings view:bracket\` shows who has.`,
    whichTie: ({ games }) => `Several games go by that name. Add a team, or type one of these for \`match\`: ${games}`,
    resultBuiltOn: ({ home, away }) =>
      `${home} – ${away} is set by this result, so you cannot take it back. If the score is wrong, report the right one. An organiser can use \`/league result clear\`.`,
    cannotBeReplayed: ({ team }) =>
      `“${team}” has withdrawn, so the game cannot be open again. If the score is wrong, report the right one. An organiser can use \`/league result clear\`.`,
    noGameDue: ({ team }) => `“${team}” has no open game left.`,
    tooManyCorrections: ({ limit }) =>
      `You have reported this game ${limit} times. Ask an organiser to set it with \`/league result set\`.`,
    drawsRecorded: () =>
      "This league has draws on record, so they need points. Give three numbers, as in `points:2,1,0`, or correct those results first.",
    noResult: ({ home, away }) => `${home} – ${away} has no result yet.`,
    resultChanged: () => "This result has changed since. `/history` shows what happened.",
    sidesReversed: ({ home, away }) =>
      `That game is ${home} – ${away}, with ${home} at home. Name it that way round, and give the home side first.`,
    gameGone: () =>
      "This game no longer exists: a team has left, or the fixtures have changed. `/fixtures` shows them.",
    ownResult: () => "Your own side reported this. To change what you say, use `/report` with `match:`.",
    tooManyDisputes: () =>
      "Your side has disputed this result twice, so I will not call the organisers again. Please talk to one of them directly.",
    nothingToTakeBack: ({ hours }) =>
      `There is no report of yours to take back. That works for ${hours} hours, until the other side has answered it. To dispute a result, report the right score.`,
    noShowTooEarly: ({ home, away, minutes }) =>
      `${home} – ${away} has not begun, or began less than ${minutes} minutes ago. Wait that long before you claim a no-show. If your opponents give up, they can type \`/report score:forfeit\`.`,
    gameCancelled: () => "This game is cancelled. An organiser can open it again with `/league result clear`.",
    onlySidesSayThat: () =>
      "Only a side of the game can concede, claim a no-show or take back a report. Organisers use `/league result forfeit` and `/league undo`.",
    onlyOrganisersCancel: () =>
      "Only an organiser can cancel a game, with `/league result set score:cancelled`. To concede, type `/report score:forfeit`.",
    whichMeeting: ({ home, away, rounds }) =>
      `${home} and ${away} meet in rounds ${rounds}, in the table and in the play-offs. Add the round, as in \`Reds - Blues round 4\`.`,
    teamsNotKnown: () => "The teams of this game are not known yet. `/standings view:bracket` shows what it waits for.",
    tieNeedsWinner: () =>
      "This game needs a winner. Give it to one side with `/league result forfeit`, or end the season with `/league end`.",
    whichOfTheirTies: ({ home, away, ids }) =>
      `${home} and ${away} meet more than once. Pick the game from the list, or type one of these for \`match\`, the earliest first: ${ids}`,
    levelOnAggregate: ({ home, away }) =>
      `That leaves ${home} and ${away} level on aggregate. Give the second leg with what decided it, as in \`1-0 (4-2 pens)\` or \`3-1 (15-12 tb)\`.`,
    levelByFirstLeg: ({ home, away }) =>
      `That leaves ${home} and ${away} level on aggregate. An organiser first clears the second leg with \`/league result clear\`, and then enters both legs again.`,
    needlessShootOut: ({ home, away }) =>
      `${home} – ${away} needs no shoot-out: only a second leg that leaves the aggregate level has one. Give the score without it.`,
    needlessTie: () =>
      "This game is not played, since one side has a bye or the title is decided. `/standings view:bracket` shows who is through.",
    noResultsInFile: () =>
      "This file has no results. Give each game a row with both teams and the score, as `Reds,Blues,3-1` under `home,away,score`.",
    noSuchGame: ({ home, away }) =>
      `${home} and ${away} have no such game in this league. \`/fixtures team:\` shows their games.`,
    gameListedBefore: ({ home, away }) =>
      `An earlier row has ${home} – ${away} already. Keep the right one of the two.`,
    nothingToUndo: () =>
      "There is no organiser's change left to take back. A player's result goes with `/league result clear`.",
    undoGone: () => "This change was taken back already, or is too long ago. `/history` shows what happened.",
    undoOutOfTurn: () =>
      "Later changes build on this one. `/league undo` takes them back one by one, the latest first.",
    undoMeetsResult: ({ home, away }) =>
      `${home} – ${away} has got a result since, which would be lost. Clear that first with \`/league result clear\`, or make the change by hand.`,
    undoMeetsMove: ({ home, away }) =>
      `The sides of ${home} – ${away} have agreed on a time since, which would be lost. Use \`/league move\` instead.`,
    undoMeetsCall: ({ home, away }) =>
      `${home} – ${away} has been called since, and may be under way. Use \`/day swap\` or \`/league move\` instead.`,
    undoMeetsBooking: ({ home, away }) =>
      `${home} – ${away} has been moved since, and another game would land on its time. Move it again first.`,
    undoMeetsPast: ({ date }) => `Games would go back to ${date}, which has passed. Use \`/league move\` instead.`,
    undoMeetsLaterChange: () =>
      "What it touched has changed again since. `/league show` has the present state; change that by hand.",
    noShowWithoutTime: ({ home, away }) =>
      `${home} – ${away} has no time yet, so nobody has stayed away. Propose one with \`/reschedule\`. If you get no answer, ask an organiser.`,
    noShowAgreedLate: ({ home, away }) =>
      `The time of ${home} – ${away} was accepted less than an hour before it, so your opponents may not have known. Propose a new one with \`/reschedule\`, or ask an organiser.`,
    nothingOverdue: ({ league }) =>
      `“${league}” has no game whose day or week has ended without a result. \`/league result forfeit\` decides any one game.`,
    onlyTiesOverdue: () =>
      "The overdue games all need a winner. Give each to one side with `/league result forfeit`, or end the season with `/league end`.",
    unknownAbsentee: ({ home, away, typed }) =>
      `“${typed}” is not one side of ${home} – ${away}. Type one of the two names, or \`home\`, \`away\` or \`both\`.`,
    claimChanged: () =>
      "Nobody claims that any more. `/history` shows what is claimed now, and `/league result set` decides it.",
    notDisputed: ({ home, away }) =>
      `The result of ${home} – ${away} is not in dispute. A side disputes it by reporting the right score, and an organiser changes it with \`/league result set\`.`,
    emptyReason: () => "The reason is empty. Press the button again, and say in a sentence what happened.",
    reasonTooLong: ({ limit }) =>
      `A reason has at most ${limit} characters. Press the button again, and keep it shorter.`,
    tooManyReasons: ({ limit }) =>
      `Your side has given ${limit} reasons in this dispute. Tell an organiser the rest directly.`,
    badLink: ({ limit }) =>
      `I cannot keep that link. Give one web address of at most ${limit} characters after the score, or attach a picture as \`proof\`.`,
    severalLinks: () => "Give one link at a time. For another, report the same score again with it.",
    proofTooLarge: ({ megabytes }) =>
      `A picture has at most ${megabytes} MB, so nothing is entered. Report again with a smaller one, or with a link after the score.`,
    proofIsNoPicture: () =>
      "That file is no PNG, JPEG, GIF or WebP picture, so nothing is entered. Report again with a screenshot, or with a link after the score.",
    tooManyProofs: ({ limit }) =>
      `A side can give ${limit} proofs for one game. Report the score without one, and show an organiser the rest.`,
    nothingToProve: () => "A proof goes with a result. Give the score first, as in `3-1 https://example.org/replay`.",
  },
  de: {
    unknownMatch: ({ typed, nearest }) =>
      `Ich finde kein Spiel „${typed}“.${guess.de(nearest)} Wähle eines aus der Liste, oder nenne beide Teams.`,
    notYourGame: ({ home, away }) =>
      `Das können nur die beiden Seiten von ${home} – ${away}. Die Ligaleitung nimmt \`/league result set\` und \`/league move\`.`,
    bothSides: ({ home, away }) =>
      `Du spielst für ${home} und für ${away}, ich kenne also deine Seite nicht. Bitte einen Mitspieler oder die Ligaleitung.`,
    severalTeams: () => "Du spielst hier für mehrere Teams. Nenne das Spiel mit `match:`.",
    resting: ({ team, round }) =>
      `„${team}“ hat in Runde ${round} spielfrei, dafür gibt es kein Ergebnis. Ein anderes Spiel nennst du mit \`match:\`.`,
    notInPlayoffRound: ({ team }) =>
      `„${team}“ hat in dieser Runde des Turnierbaums kein Spiel. \`/standings view:bracket\` zeigt, wer spielt.`,
    whichTie: ({ games }) =>
      `So heißen mehrere Spiele. Nenne ein Team dazu, oder gib für \`match\` eines davon an: ${games}`,
    resultBuiltOn: ({ home, away }) =>
      `${home} – ${away} beruht auf diesem Ergebnis, darum kannst du es nicht zurücknehmen. Ist es falsch, melde das richtige. Die Ligaleitung kann \`/league result clear\` nutzen.`,
    cannotBeReplayed: ({ team }) =>
      `„${team}“ hat zurückgezogen, darum kann das Spiel nicht wieder offen sein. Ist das Ergebnis falsch, melde das richtige. Die Ligaleitung kann \`/league result clear\` nutzen.`,
    noGameDue: ({ team }) => `„${team}“ hat kein offenes Spiel mehr.`,
    tooManyCorrections: ({ limit }) =>
      `Du hast dieses Spiel ${limit}-mal gemeldet. Bitte die Ligaleitung, es mit \`/league result set\` einzutragen.`,
    drawsRecorded: () =>
      "In dieser Liga gab es Unentschieden, die Punkte brauchen. Gib drei Zahlen an, etwa `points:2,1,0`, oder korrigiere erst diese Ergebnisse.",
    noResult: ({ home, away }) => `${home} – ${away} hat noch kein Ergebnis.`,
    resultChanged: () => "Dieses Ergebnis hat sich inzwischen geändert. `/history` zeigt, was passiert ist.",
    sidesReversed: ({ home, away }) =>
      `Dieses Spiel heißt ${home} – ${away}, mit Heimrecht für ${home}. Nenne es in dieser Reihenfolge, und die Heimseite zuerst.`,
    gameGone: () =>
      "Dieses Spiel gibt es nicht mehr: Ein Team ist ausgeschieden, oder der Plan hat sich geändert. `/fixtures` zeigt ihn.",
    ownResult: () => "Das hat deine eigene Seite gemeldet. Zum Ändern nimm `/report` mit `match:`.",
    tooManyDisputes: () =>
      "Deine Seite hat diesem Ergebnis schon zweimal widersprochen, ich rufe die Ligaleitung nicht noch einmal. Sprich sie bitte direkt an.",
    nothingToTakeBack: ({ hours }) =>
      `Es gibt keine Meldung von dir, die sich zurücknehmen lässt. Das geht ${hours} Stunden lang, solange die Gegenseite nicht geantwortet hat. Um zu widersprechen, melde das richtige Ergebnis.`,
    noShowTooEarly: ({ home, away, minutes }) =>
      `${home} – ${away} hat noch nicht begonnen, oder erst vor weniger als ${minutes} Minuten. Warte so lange, bevor du den Gegner als fehlend meldest. Gibt der Gegner auf, kann er \`/report score:kampflos\` tippen.`,
    gameCancelled: () => "Dieses Spiel ist abgesagt. Die Ligaleitung öffnet es mit `/league result clear` wieder.",
    onlySidesSayThat: () =>
      "Aufgeben, Nichtantreten melden oder eine Meldung zurücknehmen kann nur eine Seite des Spiels. Die Ligaleitung nimmt `/league result forfeit` und `/league undo`.",
    onlyOrganisersCancel: () =>
      "Absagen kann ein Spiel nur die Ligaleitung, mit `/league result set score:abgesagt`. Zum Aufgeben tippe `/report score:kampflos`.",
    whichMeeting: ({ home, away, rounds }) =>
      `${home} und ${away} treffen sich in den Runden ${rounds}, in der Tabelle und in den Play-offs. Nenne die Runde dazu, etwa \`Rot - Blau Runde 4\`.`,
    teamsNotKnown: () =>
      "Die Teams dieses Spiels stehen noch nicht fest. `/standings view:bracket` zeigt, worauf es wartet.",
    tieNeedsWinner: () =>
      "Dieses Spiel braucht einen Sieger. Sprich es mit `/league result forfeit` einer Seite zu, oder beende die Saison mit `/league end`.",
    whichOfTheirTies: ({ home, away, ids }) =>
      `${home} und ${away} treffen mehrmals aufeinander. Wähle das Spiel aus der Liste, oder gib bei \`match\` eines von diesen an, das früheste zuerst: ${ids}`,
    levelOnAggregate: ({ home, away }) =>
      `Damit stehen ${home} und ${away} insgesamt gleich. Gib das Rückspiel mit seiner Entscheidung an, etwa \`1:0 (4:2 i.E.)\` oder \`3:1 (15:12 TB)\`.`,
    levelByFirstLeg: ({ home, away }) =>
      `Damit stehen ${home} und ${away} insgesamt gleich. Die Ligaleitung löscht erst das Rückspiel mit \`/league result clear\` und trägt dann beide Spiele neu ein.`,
    needlessShootOut: ({ home, away }) =>
      `${home} – ${away} braucht kein Stechen: Das gibt es nur nach einem Rückspiel, wenn es insgesamt gleich steht. Gib das Ergebnis ohne es an.`,
    needlessTie: () =>
      "Dieses Spiel entfällt, weil eine Seite ein Freilos hat oder der Titel vergeben ist. `/standings view:bracket` zeigt, wer weiter ist.",
    noResultsInFile: () =>
      "Diese Datei hat keine Ergebnisse. Gib jedem Spiel eine Zeile mit beiden Teams und dem Ergebnis, etwa `Rot;Blau;3:1` unter `Heim;Gast;Ergebnis`.",
    noSuchGame: ({ home, away }) =>
      `${home} und ${away} haben in dieser Liga kein solches Spiel. \`/fixtures team:\` zeigt ihre Spiele.`,
    gameListedBefore: ({ home, away }) =>
      `${home} – ${away} steht schon in einer früheren Zeile. Behalte die richtige der beiden.`,
    nothingToUndo: () =>
      "Es gibt keine Änderung der Ligaleitung mehr, die sich zurücknehmen lässt. Das Ergebnis eines Spielers löscht `/league result clear`.",
    undoGone: () => "Diese Änderung ist schon zurückgenommen oder zu lange her. `/history` zeigt, was passiert ist.",
    undoOutOfTurn: () =>
      "Spätere Änderungen bauen auf dieser auf. `/league undo` nimmt sie nacheinander zurück, die jüngste zuerst.",
    undoMeetsResult: ({ home, away }) =>
      `${home} – ${away} hat inzwischen ein Ergebnis, das verloren ginge. Lösche es erst mit \`/league result clear\`, oder ändere es von Hand.`,
    undoMeetsMove: ({ home, away }) =>
      `Die Seiten von ${home} – ${away} haben inzwischen einen Termin vereinbart, der verloren ginge. Nimm stattdessen \`/league move\`.`,
    undoMeetsCall: ({ home, away }) =>
      `${home} – ${away} wurde inzwischen aufgerufen und läuft vielleicht schon. Nimm stattdessen \`/day swap\` oder \`/league move\`.`,
    undoMeetsBooking: ({ home, away }) =>
      `${home} – ${away} wurde inzwischen verlegt, und ein anderes Spiel fiele auf dieselbe Zeit. Verlege es erst noch einmal.`,
    undoMeetsPast: ({ date }) =>
      `Spiele kämen zurück auf den ${date}, und der ist vorbei. Nimm stattdessen \`/league move\`.`,
    undoMeetsLaterChange: () =>
      "Was sie betraf, hat sich seither wieder geändert. `/league show` zeigt den Stand; ändere ihn von Hand.",
    noShowWithoutTime: ({ home, away }) =>
      `${home} – ${away} hat noch keinen Termin, es fehlt also niemand. Schlag mit \`/reschedule\` einen vor. Kommt keine Antwort, frag die Ligaleitung.`,
    noShowAgreedLate: ({ home, away }) =>
      `Der Termin von ${home} – ${away} wurde weniger als eine Stunde vorher angenommen, der Gegner wusste vielleicht nichts davon. Schlag mit \`/reschedule\` einen neuen vor, oder frag die Ligaleitung.`,
    nothingOverdue: ({ league }) =>
      `„${league}“ hat kein Spiel, dessen Tag oder Woche ohne Ergebnis vorbei ist. \`/league result forfeit\` wertet ein einzelnes Spiel.`,
    onlyTiesOverdue: () =>
      "Die überfälligen Spiele brauchen alle einen Sieger. Sprich jedes mit `/league result forfeit` einer Seite zu, oder beende die Saison mit `/league end`.",
    unknownAbsentee: ({ home, away, typed }) =>
      `„${typed}“ ist nicht eine Seite von ${home} – ${away}. Gib einen der beiden Namen an, oder \`Heim\`, \`Gast\` oder \`beide\`.`,
    claimChanged: () => "Das behauptet niemand mehr. `/history` zeigt den Stand, und `/league result set` entscheidet.",
    notDisputed: ({ home, away }) =>
      `Das Ergebnis von ${home} – ${away} ist nicht strittig. Eine Seite widerspricht, indem sie das richtige meldet, und die Ligaleitung ändert es mit \`/league result set\`.`,
    emptyReason: () => "Die Begründung ist leer. Drück den Knopf noch einmal, und sag in einem Satz, was war.",
    reasonTooLong: ({ limit }) =>
      `Eine Begründung hat höchstens ${limit} Zeichen. Drück den Knopf noch einmal, und fass dich kürzer.`,
    tooManyReasons: ({ limit }) =>
      `Deine Seite hat hierzu ${limit} Begründungen gegeben. Sag der Ligaleitung den Rest direkt.`,
    badLink: ({ limit }) =>
      `Diesen Link kann ich nicht speichern. Gib nach dem Ergebnis eine Webadresse von höchstens ${limit} Zeichen an, oder häng als \`proof\` ein Bild an.`,
    severalLinks: () =>
      "Gib nur einen Link auf einmal an. Für einen weiteren melde dasselbe Ergebnis noch einmal damit.",
    proofTooLarge: ({ megabytes }) =>
      `Ein Bild hat höchstens ${megabytes} MB, darum ist nichts eingetragen. Melde noch einmal mit einem kleineren, oder mit einem Link nach dem Ergebnis.`,
    proofIsNoPicture: () =>
      "Diese Datei ist kein Bild in PNG, JPEG, GIF oder WebP, darum ist nichts eingetragen. Melde noch einmal mit einem Screenshot, oder mit einem Link nach dem Ergebnis.",
    tooManyProofs: ({ limit }) =>
      `Eine Seite kann zu einem Spiel ${limit} Belege geben. Melde das Ergebnis ohne, und zeig der Ligaleitung den Rest.`,
    nothingToProve: () =>
      "Ein Beleg gehört zu einem Ergebnis. Gib es zuerst an, etwa `3:1 https://example.org/replay`.",
  },
});

import { translations } from "../../base/language.js";
import type { Wording } from "../../base/refusal.js";
import type { SeasonProblems } from "../../league/model/problems.js";
import { counted } from "../describe/numbers.js";

export const seasonProblems = translations<Wording<SeasonProblems>>({
  en: {
    unknownRule: ({ position, rules }) =>
      `There is no rule ${position}: the league has ${rules}. \`/league rules list\` shows their numbers.`,
    noRoundOnDate: ({ date }) => `No round is played on ${date}. \`/fixtures\` shows the dates.`,
    needsStartTimes: () =>
      "A rule about times needs a timetable with several start times a day. Give the league some first, as in `/league settings time:18:00, 19:00, 20:00`.",
    badRuleTimes: ({ typed }) =>
      `I cannot read “${typed}” as times. Type \`18:00, 19:00\`, \`9:00-10:00\`, \`before 10:00\` or \`from 20:00\`.`,
    unknownStartTime: ({ typed, times }) =>
      `“${typed}” names none of this league's start times. Choose from: ${times}.`,
    everyTimeBanned: ({ team }) =>
      `That would leave ${team} no start time at all. Leave a time out of its rules, or give the league a further one.`,
    noTimeInCommon: ({ home, away }) =>
      `The rules leave ${home} and ${away} no start time for their game. Drop one of their rules, make it a wish, or give the league a further time.`,
    roundSettled: ({ round }) =>
      `Round ${round} is announced and can no longer change to fit this rule. Name later rounds.`,
    stalePreview: () =>
      "This preview is out of date: it was applied or replaced, or the league has changed since. Run the command again for a fresh one.",
    rescueContradicts: ({ round }) =>
      `Round ${round} is announced or has results, and your rounds contradict it. List no more rounds than playing days have begun. If they were played before this league, create it anew with a later \`start\`, and rescue that.`,
    tooManyMeetings: ({ home, away, limit }) =>
      `${home} and ${away} meet more than ${limit} times. Remove the repeated games.`,
    tooManyRounds: ({ limit }) => `A season can have ${limit} rounds at most. Check the round numbers.`,
    shapeSettled: () =>
      "Legs, return order, rounds and divisions are settled once a round is announced, or a game has a result, or a time, host or venue that a person chose. Create a new league to change them.",
    seasonNotOver: ({ league, open }) =>
      `“${league}” is not over, with ${counted(open, "game", "games")} still to come. Close them with \`/league result\`, or end the season with \`/league end\`.`,
    divisionsAndGroups: () =>
      "A league has either `divisions`, which are ranked, or `groups`, which are equals. Give one of the two.",
    noDivisions: ({ league }) =>
      `“${league}” has a single table. \`divisions\` or \`groups\` split a league when it is created or started.`,
    unknownDivision: ({ name, names }) => `There is no division or group “${name}”. Choose one of these: ${names}`,
    duplicateDivision: ({ name }) => `Two divisions or groups would be called “${name}”. Give each a name of its own.`,
    tooManyDivisions: ({ count, teams }) =>
      `${count} divisions or groups need at least ${2 * count} teams, and there are ${teams}. Choose fewer.`,
    divisionTooSmall: ({ name }) =>
      `“${name}” would have fewer than two teams. Move another team into it first, or exchange two teams with \`swap\`.`,
    notInDivision: ({ team, division }) =>
      `“${team}” does not play in ${division}. For \`swap\`, name a team that does.`,
    alreadyInDivision: ({ team, division }) =>
      `“${team}” plays in ${division} already. For \`to\`, name the division that it should go to.`,
    swapTooLate: ({ team }) => `“${team}” has played already, so it stays in its division for this season.`,
    fixturesSetDivisions: () =>
      "The games in the file decide who plays whom, so `divisions` and `groups` cannot. Leave them out, and give the file a `division` column.",
    promotionNeedsDivisions: () =>
      "Teams go up and down between `divisions`, and this league has none. Add `divisions:2`, or leave out `promoted`.",
    tooManyPromoted: ({ count, limit }) =>
      `With ${count} going up and down, a division would run out of teams. Choose \`promoted:\` up to ${limit}.`,
    playoffsOfOne: () => "Play-offs need at least two teams. Give 2 for a final, 4 for semi-finals, or 0 for none.",
    tooManyPlayoffTeams: ({ count, limit }) =>
      `${count} teams cannot play off, because there are only ${limit} to choose from. Give a number up to ${limit}, as in \`/league playoffs teams:${limit}\`.`,
    playoffsBegun: () =>
      "The play-offs have begun, so they and the games before them are settled. Single results and times can still be changed.",
    noPlayoffs: ({ league }) => `“${league}” has no play-offs. An organiser adds them with \`/league playoffs\`.`,
    cupHasNoTable: () =>
      "This is a cup, and that works only in a league with a table. `/standings` shows the bracket, `/league playoffs` shapes it, and `/league move` moves its games.",
    notInCup: ({ option }) =>
      `A cup has no use for \`${option}\`, so leave it out.${/groups|playoffs|divisions/.test(option) ? " For a league that ends with a bracket, leave out `system` instead, and give `playoffs`." : ""}`,
    notInDoubleElimination: ({ option }) =>
      `Double elimination has no use for \`${option}\`, since its lower bracket gives a second chance and decides third place. Leave it out, or choose \`system:knockout\`.`,
    noConsolationInCup: () =>
      "A cup has no use for `consolation`, since every team is in its bracket. `system:double-elimination` gives each team a second game.",
    tooFewForShape: ({ option, needed }) =>
      `\`${option}\` needs at least ${needed} teams${option === "consolation" ? " that miss the play-offs" : " in the bracket"}. Leave it out.`,
    tooManyLegsInTie: () =>
      "A tie has one leg or two. Give 1 or 2 for `legs`, or a series with `/league playoffs best-of:`.",
    playoffTeamsNeeded: ({ league }) =>
      `“${league}” would have no play-offs to shape. Say how many teams play off too, as in \`teams:4\`.`,
    cupBegun: () =>
      "The cup has begun, so its teams and its shape are settled. Single results and times can still be changed, and `/league team replace` gives a place to another team.",
    seriesPlayed: ({ home, away }) =>
      `${home} – ${away} has a result, so the length of its series stays. Give \`best-of\` that length first, and change only the later rounds.`,
    outsideTheBracket: ({ home, away }) =>
      `${home} – ${away} does not follow from the games before it. Check their results and names, and that each pair of a round has as many legs. A loser plays on only in a \`double-elimination\` or for third place. For a league, leave out \`system\`.`,
    oneGameTooMany: ({ home, away }) =>
      `${home} – ${away} has no place for a further game: a final is a single one, and other ties have two legs at most. Keep one row with the score that decided it.`,
    tooManySeriesLengths: ({ limit }) =>
      `The bracket has only ${counted(limit, "round", "rounds")} to give a length to. Give \`best-of\` no more numbers than that, the final's last.`,
    cupTooDeep: () =>
      "These games make no cup: one team would play more than nine rounds. For a league, leave out `system`.",
    questionGone: () =>
      "This question is settled, or the results have changed since. `/standings view:bracket` shows the bracket.",
  },
  de: {
    unknownRule: ({ position, rules }) =>
      `Es gibt keine Regel ${position}: Die Liga hat ${rules}. \`/league rules list\` zeigt die Nummern.`,
    noRoundOnDate: ({ date }) => `Am ${date} wird keine Runde gespielt. \`/fixtures\` zeigt die Termine.`,
    needsStartTimes: () =>
      "Eine Regel zu Uhrzeiten braucht einen Zeitplan mit mehreren Anfangszeiten am Tag. Gib der Liga erst welche, etwa mit `/league settings time:18:00, 19:00, 20:00`.",
    badRuleTimes: ({ typed }) =>
      `„${typed}“ kann ich nicht als Uhrzeiten lesen. Schreib \`18:00, 19:00\`, \`9:00-10:00\`, \`vor 10:00\` oder \`ab 20:00\`.`,
    unknownStartTime: ({ typed, times }) =>
      `„${typed}“ nennt keine Anfangszeit dieser Liga. Zur Wahl stehen: ${times}.`,
    everyTimeBanned: ({ team }) =>
      `Damit bliebe ${team} gar keine Anfangszeit. Lass in den Regeln des Teams eine Uhrzeit weg, oder gib der Liga eine weitere.`,
    noTimeInCommon: ({ home, away }) =>
      `Die Regeln lassen ${home} und ${away} keine Anfangszeit für ihr Spiel. Streich eine ihrer Regeln, mach sie zum Wunsch, oder gib der Liga eine weitere Uhrzeit.`,
    roundSettled: ({ round }) =>
      `Runde ${round} ist angekündigt und lässt sich dieser Regel nicht mehr anpassen. Nenne spätere Runden.`,
    stalePreview: () =>
      "Diese Vorschau ist veraltet: Sie wurde übernommen oder ersetzt, oder die Liga hat sich geändert. Führe den Befehl für eine neue noch einmal aus.",
    rescueContradicts: ({ round }) =>
      `Runde ${round} ist angekündigt oder hat Ergebnisse, und deine Runden widersprechen ihr. Nenne nicht mehr Runden, als Spieltage begonnen haben. Wurden sie vor dieser Liga gespielt, lege sie mit späterem \`start\` neu an und rette diese.`,
    tooManyMeetings: ({ home, away, limit }) =>
      `${home} und ${away} treffen öfter als ${limit}-mal aufeinander. Entferne die doppelten Spiele.`,
    tooManyRounds: ({ limit }) => `Eine Saison hat höchstens ${limit} Runden. Prüfe die Rundennummern.`,
    shapeSettled: () =>
      "Durchgänge, Rückrundenfolge, Rundenzahl und Staffeln stehen fest, sobald eine Runde angekündigt ist, ein Spiel ein Ergebnis hat oder sein Termin, Heimrecht oder Ort von Hand gewählt ist. Lege dafür eine neue Liga an.",
    seasonNotOver: ({ league, open }) =>
      `„${league}“ ist nicht vorbei, ${counted(open, "Spiel steht", "Spiele stehen")} noch aus. Schließe sie mit \`/league result\` ab, oder beende die Saison mit \`/league end\`.`,
    divisionsAndGroups: () =>
      "Eine Liga hat entweder `divisions` mit Rangfolge oder gleichrangige `groups`. Gib eines von beiden an.",
    noDivisions: ({ league }) =>
      `„${league}“ hat nur eine Tabelle. \`divisions\` oder \`groups\` teilen eine Liga beim Anlegen oder Starten auf.`,
    unknownDivision: ({ name, names }) => `Es gibt keine Staffel oder Gruppe „${name}“. Wähle eine davon: ${names}`,
    duplicateDivision: ({ name }) => `Zwei Staffeln oder Gruppen hießen „${name}“. Gib jeder einen eigenen Namen.`,
    tooManyDivisions: ({ count, teams }) =>
      `${count} Staffeln oder Gruppen brauchen mindestens ${2 * count} Teams, es sind ${teams}. Wähle weniger.`,
    divisionTooSmall: ({ name }) =>
      `„${name}“ hätte weniger als zwei Teams. Verschiebe erst ein anderes Team dorthin, oder tausche zwei Teams mit \`swap\`.`,
    notInDivision: ({ team, division }) =>
      `„${team}“ spielt nicht in ${division}. Nenne für \`swap\` ein Team von dort.`,
    alreadyInDivision: ({ team, division }) =>
      `„${team}“ spielt schon in ${division}. Nenne für \`to\` die Staffel, in die es wechseln soll.`,
    swapTooLate: ({ team }) => `„${team}“ hat schon gespielt und bleibt darum für diese Saison in seiner Staffel.`,
    fixturesSetDivisions: () =>
      "Wer gegen wen spielt, bestimmen die Spiele der Datei, nicht `divisions` oder `groups`. Lass sie weg, und gib der Datei eine Spalte `Staffel`.",
    promotionNeedsDivisions: () =>
      "Auf- und Abstieg gibt es zwischen `divisions`, und diese Liga hat keine. Ergänze `divisions:2`, oder lass `promoted` weg.",
    tooManyPromoted: ({ count, limit }) =>
      `Mit ${count} Auf- und Absteigern gingen einer Staffel die Teams aus. Wähle \`promoted:\` bis ${limit}.`,
    playoffsOfOne: () =>
      "Play-offs brauchen mindestens zwei Teams. Gib 2 für ein Finale an, 4 für Halbfinals oder 0 für keine.",
    tooManyPlayoffTeams: ({ count, limit }) =>
      `${count} Teams können nicht in die Play-offs, es stehen nur ${limit} zur Wahl. Gib eine Zahl bis ${limit} an, etwa mit \`/league playoffs teams:${limit}\`.`,
    playoffsBegun: () =>
      "Die Play-offs haben begonnen, sie und die Spiele davor stehen also fest. Einzelne Ergebnisse und Termine lassen sich weiter ändern.",
    noPlayoffs: ({ league }) =>
      `„${league}“ hat keine Play-offs. Die Ligaleitung ergänzt sie mit \`/league playoffs\`.`,
    cupHasNoTable: () =>
      "Das ist ein Pokal, und das geht nur in einer Liga mit Tabelle. `/standings` zeigt den Turnierbaum, `/league playoffs` gestaltet ihn, und `/league move` verlegt seine Spiele.",
    notInCup: ({ option }) =>
      `Ein Pokal braucht \`${option}\` nicht, lass es also weg.${/groups|playoffs|divisions/.test(option) ? " Für eine Liga, die mit einem Turnierbaum endet, lass stattdessen `system` weg und gib `playoffs` an." : ""}`,
    notInDoubleElimination: ({ option }) =>
      `Doppel-K.-o. braucht \`${option}\` nicht: Die Verliererseite gibt eine zweite Chance und entscheidet Platz 3. Lass es weg, oder wähle \`system:knockout\`.`,
    noConsolationInCup: () =>
      "Ein Pokal braucht `consolation` nicht, denn jedes Team steht im Turnierbaum. `system:double-elimination` gibt jedem Team ein zweites Spiel.",
    tooFewForShape: ({ option, needed }) =>
      `\`${option}\` braucht mindestens ${needed} Teams${option === "consolation" ? ", die die Play-offs verpassen" : " im Turnierbaum"}. Lass es weg.`,
    tooManyLegsInTie: () =>
      "Ein Duell hat ein Spiel oder zwei. Gib bei `legs` 1 oder 2 an, oder eine Serie mit `/league playoffs best-of:`.",
    playoffTeamsNeeded: ({ league }) =>
      `„${league}“ hätte keine Play-offs, die sich gestalten ließen. Gib auch an, wie viele Teams sie spielen, etwa \`teams:4\`.`,
    cupBegun: () =>
      "Der Pokal hat begonnen, also stehen Teams und Modus fest. Einzelne Ergebnisse und Termine lassen sich weiter ändern, und `/league team replace` gibt einen Platz einem anderen Team.",
    seriesPlayed: ({ home, away }) =>
      `${home} – ${away} hat ein Ergebnis, also bleibt die Länge dieser Serie. Gib bei \`best-of\` zuerst diese Länge an, und ändere nur die späteren Runden.`,
    outsideTheBracket: ({ home, away }) =>
      `${home} – ${away} folgt nicht aus den Spielen davor. Prüfe deren Ergebnisse und Namen, und ob jedes Paar einer Runde gleich viele Spiele hat. Ein Verlierer spielt nur bei \`double-elimination\` oder um Platz 3 weiter. Für eine Liga lass \`system\` weg.`,
    oneGameTooMany: ({ home, away }) =>
      `Für ein weiteres Spiel ${home} – ${away} ist kein Platz: Ein Finale ist ein einzelnes Spiel, andere Duelle haben höchstens zwei. Lass eine Zeile mit dem entscheidenden Ergebnis stehen.`,
    tooManySeriesLengths: ({ limit }) =>
      `Der Turnierbaum hat nur ${counted(limit, "Runde", "Runden")}. Gib bei \`best-of\` nicht mehr Zahlen an, die des Finales zuletzt.`,
    cupTooDeep: () =>
      "Diese Spiele ergeben keinen Pokal: Ein Team hätte mehr als neun Runden. Lass für eine Liga `system` weg.",
    questionGone: () =>
      "Diese Frage ist erledigt, oder die Ergebnisse haben sich geändert. `/standings view:bracket` zeigt den Turnierbaum.",
  },
});

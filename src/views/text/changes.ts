import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const changeText = translations({
  en: {
    saved: "Saved.",
    roleNeedsAccess: "To let that role see `/league`, allow it under Server Settings → Integrations.",
    paused: (name: string) => `${name} is paused: no announcements, reminders or recaps until \`/league resume\`.`,
    resumed: (name: string) => `${name} is running again.`,
    announced: (round: number, channel: string) => `Round ${round} is announced in ${channel}.`,
    announcing: (round: number) => `Round ${round} will be announced as soon as I can post.`,
    holidayAdded: (dates: string) => `No play: ${dates}.`,
    holidayRemoved: (dates: string) => `Open for play again: ${dates}.`,
    staysOnHoliday: (rounds: string) =>
      `These rounds were given their dates by hand and stay there: ${rounds}. \`/league move\` moves them.`,
    rulesUnmet: (positions: string) =>
      `The fixtures now break these rules: ${positions}. \`/league rules replan\` finds new ones.`,
    proposed: (team: string, game: string, from: string, to: string) =>
      `${team} would like to move ${game} from ${from} to ${to}.`,
    proposalAsk: (opponent: string) => `${opponent}: does that suit you?`,
    acceptButton: "Accept",
    declineButton: "Decline",
    gameMoved: (game: string, time: string) => `${game} is now played on ${time}.`,
    declined: (game: string, time: string) => `The proposal is off. ${game} stays on ${time}.`,
    players: (team: string, players: string) =>
      players ? `${team} is played by ${players}.` : `${team} has no members linked.`,
    renamed: (former: string, name: string) => `${former} is now called ${name}.`,
    added: (team: string) => `${team} has joined the league.`,
    intoFreePlaces: (games: number, days: number, last: string) =>
      `It gets ${counted(games, "game", "games")} where the timetable has room${days ? `, which adds ${counted(days, "playing day", "playing days")}` : ""}. The last game is now on ${last}. No game of the table has moved.`,
    gameOff: (opponents: string) => `${opponents}: your game against them is off.`,
    intoRests: (games: number, rounds: number) =>
      `It takes ${counted(games, "rest", "rests")}${rounds ? `, and gets ${counted(rounds, "catch-up round", "catch-up rounds")} at the end` : ""}. No existing fixture has moved.`,
    removed: (team: string) => `${team} is off the list.`,
    withdrawn: {
      kept: (team: string) => `${team} has withdrawn. Its results stand, and its open games are forfeits.`,
      afterwards: (team: string) => `${team} has left. The season is over, so its results and its place stand.`,
      annulled: (team: string) =>
        `${team} has withdrawn. Its results stay on record but count for nobody, and its opponents rest instead.`,
    },
    replaced: (former: string, name: string) => `${name} takes the place of ${former}, with its fixtures and results.`,
    obstacles: {
      holiday: (game: string) => `${game} falls on a day without play.`,
      clash: (game: string) => `${game} overlaps with another game of one of its teams.`,
      court: (game: string) => `${game} needs a place that another game has at that time.`,
      unavailable: (game: string) => `${game} falls on a day when one of its teams cannot play.`,
      playoffs: (game: string) =>
        `${game} comes too late for the play-offs, which need its result. An organiser can move them with \`/league move\`.`,
      late: (game: string) => `${game} would be played after its week has closed.`,
      venue: (game: string) => `${game} falls on a day when the host's venue is unavailable.`,
      "shared-venue": (game: string) => `${game} falls on a day when another team hosts at the same venue.`,
    },
    rulesLapsed: (positions: string) => `These rules now have no effect: ${positions}. See \`/league rules list\`.`,
    matchdaysMoved: (count: number, areRounds: boolean) =>
      `${areRounds ? counted(count, "round has", "rounds have") : counted(count, "playing day has", "playing days have")} a new date:`,
    gamesMoved: (count: number) => `${counted(count, "game has", "games have")} changed.`,
    noGameMoved: "No game had to move.",
    nothingMoved: "No round had to move.",
    gamePostponed: (game: string) =>
      `${game} is postponed, without a date. \`/reschedule\` or \`/league move\` gives it one.`,
    proposedFirst: (team: string, game: string, time: string) => `${team} would like to play ${game} on ${time}.`,
    declinedOpen: (game: string) => `The proposal is off. ${game} still needs a time.`,
    whenLabel: "When would you like to play?",
    whenHint: "thursday 20:00, 23 March 8pm EST",
    homeNight: (team: string, night: string) => `${team} now hosts on ${night}.`,
    sameHall: (teams: string) =>
      `Also at home there on that night: ${teams}. \`/league rules add kind:shared-venue\` keeps them apart.`,
    nowByWeeks:
      "Each round is now a week, and each game falls on its host's night. Teams without one host on the league's day.",
    waits: (team: string, place: number) => `The league is full, so ${team} is number ${place} on the waiting list.`,
    gamesWithoutDate: (games: number) =>
      `Its ${counted(games, "game has", "games have")} no date yet. Once it has given dates with \`/availability\`, \`/league rules replan\` finds some.`,
    ended: (name: string) => `${name} has ended, on the table as it stands. Nothing more is announced or chased.`,
    undoButton: "Undo",
    skipButton: "Let it stand",
    undone: (what: string) => `Taken back: ${what}.`,
    cannotUndo: (what: string, reason: string) => `I cannot take back ${what}. ${reason}`,
    skipHint: "If you let it stand, `/league undo` goes on to the change before it.",
    skipped: "That change stands. `/league undo` now takes back the one before it.",
    actions: {
      result: "the change of a result",
      deduction: "the change of points",
      move: "the move",
      holiday: "the change of holidays",
      entry: "the new entry",
      withdrawal: "the withdrawal",
      replacement: "the replacement",
      team: "the change to a team",
      settings: "the change of settings",
      scoring: "the change of scoring",
      plan: "the new plan",
      playoffs: "the change to the play-offs",
      end: "the end of the season",
    },
    madeAt: (time: string) => `made ${time}`,
  },
  de: {
    saved: "Gespeichert.",
    roleNeedsAccess: "Damit diese Rolle `/league` sieht, erlaube es unter Servereinstellungen → Integrationen.",
    paused: (name) => `${name} pausiert: keine Ankündigungen, Erinnerungen oder Rückblicke bis \`/league resume\`.`,
    resumed: (name) => `${name} läuft wieder.`,
    announced: (round, channel) => `Runde ${round} ist in ${channel} angekündigt.`,
    announcing: (round) => `Runde ${round} wird angekündigt, sobald ich posten kann.`,
    holidayAdded: (dates) => `Spielfrei: ${dates}.`,
    holidayRemoved: (dates) => `Wieder spielbar: ${dates}.`,
    staysOnHoliday: (rounds) =>
      `Diese Runden wurden von Hand terminiert und bleiben dort: ${rounds}. \`/league move\` verlegt sie.`,
    rulesUnmet: (positions) =>
      `Der Spielplan verletzt jetzt diese Regeln: ${positions}. \`/league rules replan\` sucht einen neuen.`,
    proposed: (team, game, from, to) => `${team} möchte ${game} von ${from} auf ${to} verlegen.`,
    proposalAsk: (opponent) => `${opponent}: Passt das?`,
    acceptButton: "Annehmen",
    declineButton: "Ablehnen",
    gameMoved: (game, time) => `${game} findet jetzt am ${time} statt.`,
    declined: (game, time) => `Der Vorschlag ist vom Tisch. ${game} bleibt am ${time}.`,
    players: (team, players) => (players ? `Für ${team} spielt: ${players}.` : `Mit ${team} ist niemand verknüpft.`),
    renamed: (former, name) => `${former} heißt jetzt ${name}.`,
    added: (team) => `${team} ist der Liga beigetreten.`,
    intoFreePlaces: (games, days, last) =>
      `Das ergibt ${counted(games, "Spiel", "Spiele")}, wo der Zeitplan Platz hat${days ? `, und ${counted(days, "Spieltag", "Spieltage")} mehr` : ""}. Das letzte Spiel ist jetzt am ${last}. Kein Spiel der Tabelle wurde verlegt.`,
    gameOff: (opponents) => `${opponents}: Dieses Spiel fällt für euch aus.`,
    intoRests: (games, rounds) =>
      `${counted(games, "Spiel füllt", "Spiele füllen")} die spielfreien Termine${rounds ? `, dazu ${counted(rounds, "Nachholrunde", "Nachholrunden")} am Ende` : ""}. Kein bestehendes Spiel wurde verlegt.`,
    removed: (team) => `${team} ist von der Liste gestrichen.`,
    withdrawn: {
      kept: (team) => `${team} hat zurückgezogen. Die Ergebnisse bleiben, offene Spiele werden kampflos gewertet.`,
      afterwards: (team) => `${team} scheidet aus. Die Saison ist vorbei, also bleiben Ergebnisse und Platz bestehen.`,
      annulled: (team) =>
        `${team} hat zurückgezogen. Die Ergebnisse bleiben verzeichnet, zählen aber für niemanden; die Gegner haben spielfrei.`,
    },
    replaced: (former, name) => `${name} übernimmt den Platz von ${former}, mit Spielplan und Ergebnissen.`,
    obstacles: {
      holiday: (game) => `${game} fällt auf einen spielfreien Tag.`,
      clash: (game) => `${game} überschneidet sich mit einem anderen Spiel eines der Teams.`,
      court: (game) => `${game} braucht einen Platz, den zu dieser Zeit ein anderes Spiel hat.`,
      unavailable: (game) => `${game} fällt auf einen Tag, an dem eines der Teams nicht kann.`,
      playoffs: (game) =>
        `${game} kommt zu spät für die Play-offs, die das Ergebnis brauchen. Die Ligaleitung kann sie mit \`/league move\` verlegen.`,
      late: (game) => `${game} läge nach dem Ende seiner Woche.`,
      venue: (game) => `${game} fällt auf einen Tag, an dem die Spielstätte gesperrt ist.`,
      "shared-venue": (game) => `${game} fällt auf einen Tag, an dem ein anderes Team in derselben Spielstätte spielt.`,
    },
    rulesLapsed: (positions) => `Diese Regeln sind jetzt ohne Wirkung: ${positions}. Siehe \`/league rules list\`.`,
    matchdaysMoved: (count, areRounds) =>
      `${areRounds ? counted(count, "Runde hat", "Runden haben") : counted(count, "Spieltag hat", "Spieltage haben")} einen neuen Termin:`,
    gamesMoved: (count) => `${counted(count, "Spiel hat", "Spiele haben")} sich geändert.`,
    noGameMoved: "Kein Spiel musste verlegt werden.",
    nothingMoved: "Keine Runde musste verlegt werden.",
    gamePostponed: (game) =>
      `${game} ist ohne Termin verschoben. \`/reschedule\` oder \`/league move\` setzt es neu an.`,
    proposedFirst: (team, game, time) => `${team} möchte ${game} am ${time} spielen.`,
    declinedOpen: (game) => `Der Vorschlag ist vom Tisch. ${game} braucht weiter einen Termin.`,
    whenLabel: "Wann möchtest du spielen?",
    whenHint: "Donnerstag 20:00, 23. März 19 Uhr",
    homeNight: (team, night) => `${team} hat jetzt ${night} Heimspiel.`,
    sameHall: (teams) =>
      `An dem Tag spielt dort auch: ${teams}. \`/league rules add kind:shared-venue\` hält sie auseinander.`,
    nowByWeeks:
      "Jede Runde ist jetzt eine Woche, und jedes Spiel fällt auf den Heimspieltag des Gastgebers. Wer keinen hat, spielt am Tag der Liga.",
    waits: (team, place) => `Die Liga ist voll, ${team} steht auf Platz ${place} der Warteliste.`,
    gamesWithoutDate: (games) =>
      `${counted(games, "Spiel hat", "Spiele haben")} noch keinen Termin. Sobald das Team mit \`/availability\` welche genannt hat, setzt \`/league rules replan\` sie an.`,
    ended: (name) =>
      `${name} ist beendet, es gilt der jetzige Tabellenstand. Es wird nichts mehr angekündigt oder angemahnt.`,
    undoButton: "Rückgängig",
    skipButton: "Stehen lassen",
    undone: (what) => `Zurückgenommen: ${what}.`,
    cannotUndo: (what, reason) => `Nicht zurücknehmen lässt sich ${what}. ${reason}`,
    skipHint: "Lässt du sie stehen, geht `/league undo` zur Änderung davor weiter.",
    skipped: "Diese Änderung bleibt. `/league undo` nimmt jetzt die davor zurück.",
    actions: {
      result: "die Änderung eines Ergebnisses",
      deduction: "die Änderung der Punkte",
      move: "die Verlegung",
      holiday: "die Änderung der spielfreien Tage",
      entry: "die Aufnahme eines Teams",
      withdrawal: "die Streichung eines Teams",
      replacement: "die Neubesetzung",
      team: "die Änderung an einem Team",
      settings: "die Änderung der Einstellungen",
      scoring: "die Änderung der Wertung",
      plan: "die Neuplanung",
      playoffs: "die Änderung der Play-offs",
      end: "die Beendigung der Saison",
    },
    madeAt: (time) => `geschehen ${time}`,
  },
});

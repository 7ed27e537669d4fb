import { translations } from "../../base/language.js";
import { counted } from "../numbers.js";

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
    roundsMoved: (count: number) =>
      count ? `${counted(count, "round has", "rounds have")} a new date:` : "No round had to move.",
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
    intoRests: (games: number, rounds: number) =>
      `It takes ${counted(games, "rest", "rests")}${rounds ? `, and gets ${counted(rounds, "catch-up round", "catch-up rounds")} at the end` : ""}. No existing fixture has moved.`,
    removed: (team: string) => `${team} is off the list.`,
    withdrawn: {
      kept: (team: string) => `${team} has withdrawn. Its results stand, and its open games are forfeits.`,
      annulled: (team: string) =>
        `${team} has withdrawn. Its results stay on record but count for nobody, and its opponents rest instead.`,
    },
    replaced: (former: string, name: string) => `${name} takes the place of ${former}, with its fixtures and results.`,
    obstacles: {
      holiday: (game: string) => `${game} falls on a day without play.`,
      clash: (game: string) => `${game} starts together with another game of one of its teams.`,
      venue: (game: string) => `${game} falls on a day when the host's venue is unavailable.`,
    },
    rulesLapsed: (positions: string) => `These rules now have no effect: ${positions}. See \`/league rules list\`.`,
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
    roundsMoved: (count) =>
      count
        ? `${counted(count, "Runde hat", "Runden haben")} einen neuen Termin:`
        : "Keine Runde musste verlegt werden.",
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
    intoRests: (games, rounds) =>
      `${counted(games, "Spiel füllt", "Spiele füllen")} die spielfreien Termine${rounds ? `, dazu ${counted(rounds, "Nachholrunde", "Nachholrunden")} am Ende` : ""}. Kein bestehendes Spiel wurde verlegt.`,
    removed: (team) => `${team} ist von der Liste gestrichen.`,
    withdrawn: {
      kept: (team) => `${team} hat zurückgezogen. Die Ergebnisse bleiben, offene Spiele werden kampflos gewertet.`,
      annulled: (team) =>
        `${team} hat zurückgezogen. Die Ergebnisse bleiben verzeichnet, zählen aber für niemanden; die Gegner haben spielfrei.`,
    },
    replaced: (former, name) => `${name} übernimmt den Platz von ${former}, mit Spielplan und Ergebnissen.`,
    obstacles: {
      holiday: (game) => `${game} fällt auf einen spielfreien Tag.`,
      clash: (game) => `${game} beginnt zugleich mit einem anderen Spiel eines der Teams.`,
      venue: (game) => `${game} fällt auf einen Tag, an dem die Spielstätte gesperrt ist.`,
    },
    rulesLapsed: (positions) => `Diese Regeln sind jetzt ohne Wirkung: ${positions}. Siehe \`/league rules list\`.`,
  },
});

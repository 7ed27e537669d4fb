import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const teamText = translations({
  en: {
    invited: (members: string, team: string) => `${members}: the captain of ${team} would like you in the team.`,
    uninvited: "The invitation is taken back.",
    removed: (members: string, team: string) => `${members}: the captain has taken you out of ${team}.`,
    captain: (member: string, team: string) => `${member} is now the captain of ${team}.`,
    enteredTitle: "You have been entered",
    entered: (members: string, team?: string) =>
      `${members}: somebody has entered you${team ? ` for ${team}` : ""}. If you do not want to play, press Decline.`,
    declined: (team: string) => `You do not play for ${team}.`,
    confirmLeave: (team: string, league: string) => `Leave ${team} in ${league}?`,
    lastMember:
      "You are its last member, so the team is withdrawn from the league. Only an organiser can bring it back.",
    roleNotLinked: "The role itself is not linked to the team. An organiser can do that with `/league team link`.",
    claimedTitle: "A team is claimed",
    emptyTitle: "A team has no members",
    hasNobody: (team: string) => `${team} has lost its last member.`,
    staysEmpty:
      "It stays in the league. `/league team link` gives it members, and `/league team withdraw` takes it out.",
    banned: (member: string) => `${member} is banned from this league and its next seasons.`,
    unbanned: (member: string) => `${member} may join again.`,
    takenOut: (team: string) => `They no longer play for ${team}.`,
    banCount: (count: number) => `${counted(count, "member is", "members are")} banned.`,
    placeFreeTitle: "A place has come free",
    placeFree: (team: string) =>
      `${team} has withdrawn. An organiser can give its place, with its fixtures and results, to a team that waits.`,
    admitButton: (team: string) => `Let in ${team}`,
    signUpCloses: (time: string) => `The sign-up closes by itself on ${time}.`,
    signUpUntil: (channel: string, time: string) =>
      `The sign-up is open in ${channel} until ${time}. Then I plan the season.`,
    closesAfterFirstDay: (time: string) => `That is after the first day, ${time}, so the season will begin later.`,
    startTimeHow: "`/league start` starts it at once, and `/league start when:off` keeps it open.",
    noStartTime: "The sign-up stays open until you type `/league start`.",
    startedTitle: "The season is planned",
    startFailedTitle: "The season could not start",
    tooFewToStart: "It takes two entries, and there are fewer.",
    noPlanAtStart: "I could not plan it as it is set up. Press Start to see why.",
    startFailedHow: "The sign-up stays open. `/league start when:` sets a new time.",
    askedAgain:
      "Last season's teams are asked whether they are in again. Those who have not pressed Join by the start are left out.",
    answerForThem: "`/day check-in who:` answers for a team that has no members.",
    askingAgain: (count: number) =>
      `Are you in again? Press **Join**: only those with a ✅ will play. Newcomers are welcome too. ${count} so far.`,
    notInYet: "You have not said yet whether you are in again. `/join` says that you are.",
    leftOut: (names: string) => `Not in again: ${names}. \`/league team add\` lets a latecomer in.`,
  },
  de: {
    invited: (members, team) => `${members}: Der Kapitän von ${team} möchte dich im Team haben.`,
    uninvited: "Die Einladung ist zurückgenommen.",
    removed: (members, team) => `${members}: Der Kapitän hat dich aus ${team} genommen.`,
    captain: (member, team) => `${member} ist jetzt Kapitän von ${team}.`,
    enteredTitle: "Du wurdest angemeldet",
    entered: (members, team) =>
      `${members}: Jemand hat dich ${team ? `für ${team} ` : ""}angemeldet. Willst du nicht spielen, drück auf „Ablehnen“.`,
    declined: (team) => `Du spielst nicht für ${team}.`,
    confirmLeave: (team, league) => `${team} in ${league} verlassen?`,
    lastMember:
      "Du bist das letzte Mitglied, das Team wird also zurückgezogen. Nur die Ligaleitung kann es zurückholen.",
    roleNotLinked:
      "Die Rolle selbst ist nicht mit dem Team verknüpft. Das kann die Ligaleitung mit `/league team link` tun.",
    claimedTitle: "Ein Team wurde übernommen",
    emptyTitle: "Ein Team hat keine Mitglieder",
    hasNobody: (team) => `${team} hat sein letztes Mitglied verloren.`,
    staysEmpty:
      "Es bleibt in der Liga. `/league team link` gibt ihm Mitglieder, und `/league team withdraw` nimmt es heraus.",
    banned: (member) => `${member} ist für diese Liga und ihre nächsten Saisons gesperrt.`,
    unbanned: (member) => `${member} darf sich wieder anmelden.`,
    takenOut: (team) => `Das Mitglied spielt nicht mehr für ${team}.`,
    banCount: (count) => `${counted(count, "Mitglied ist", "Mitglieder sind")} gesperrt.`,
    placeFreeTitle: "Ein Platz ist frei geworden",
    placeFree: (team) =>
      `${team} hat zurückgezogen. Die Ligaleitung kann den Platz samt Spielplan und Ergebnissen einem wartenden Team geben.`,
    admitButton: (team) => `${team} aufnehmen`,
    signUpCloses: (time) => `Die Anmeldung schließt am ${time} von selbst.`,
    signUpUntil: (channel, time) => `Die Anmeldung läuft in ${channel} bis ${time}. Dann plane ich die Saison.`,
    closesAfterFirstDay: (time) => `Das ist nach dem ersten Tag, ${time}, die Saison beginnt also später.`,
    startTimeHow: "`/league start` startet sofort, und `/league start when:aus` lässt die Anmeldung offen.",
    noStartTime: "Die Anmeldung bleibt offen, bis du `/league start` tippst.",
    startedTitle: "Die Saison ist geplant",
    startFailedTitle: "Die Saison konnte nicht starten",
    tooFewToStart: "Es braucht zwei Meldungen, und es sind weniger.",
    noPlanAtStart:
      "So, wie sie eingestellt ist, konnte ich sie nicht planen. Drück auf „Starten“, um den Grund zu sehen.",
    startFailedHow: "Die Anmeldung bleibt offen. `/league start when:` setzt eine neue Zeit.",
    askedAgain:
      "Die Teams der letzten Saison werden gefragt, ob sie wieder dabei sind. Wer sich bis zum Start nicht anmeldet, spielt nicht mit.",
    answerForThem: "`/day check-in who:` antwortet für ein Team ohne Mitglieder.",
    askingAgain: (count) =>
      `Wieder dabei? Dann melde dich an: Nur wer ein ✅ hat, spielt mit. Auch Neue sind willkommen. Bisher ${count}.`,
    notInYet: "Du hast noch nicht gesagt, ob du wieder dabei bist. Mit `/join` sagst du zu.",
    leftOut: (names) => `Nicht wieder dabei: ${names}. \`/league team add\` nimmt Nachzügler auf.`,
  },
});

import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const memberText = translations({
  en: {
    joined: (team: string, league: string) => `You are signed up for ${league} as ${team}.`,
    left: (league: string) => `You have left ${league}.`,
    claimed: (member: string, team: string, league: string) => `${member} now plays for ${team} in ${league}.`,
    undoButton: "Undo (organisers)",
    unclaimed: (member: string, team: string) => `An organiser undid this: ${member} no longer plays for ${team}.`,
    formTitle: "Join as a team",
    nameLabel: "Team name",
    membersLabel: "Your team-mates",
    confirmForget:
      "Remove your id and name from every league in this server? Your games stay, under an anonymous name, and so does a ban. Messages already posted are not deleted.",
    forgetButton: "Remove my data",
    forgotten: (leagues: number) =>
      leagues
        ? `Your data is removed from ${counted(leagues, "league", "leagues")}.`
        : "No league in this server has your id or name.",
    anonymous: (number: number) => `Former player ${number}`,
    help: `## Matchday
I plan leagues, cups and Swiss opens, announce the games and keep the table.
### If you play
When do I play? \`/next\`
We have played: \`/report score:3-1\`, your own score first
They did not come: \`/report score:no show\`
We cannot make it: \`/reschedule when:thursday 20:00\`
Who leads? \`/standings\`
Who has scored? \`/standings view:players\`
All games: \`/fixtures\` or \`/calendar\`
I want to play: \`/join\`
A new team-mate: \`/team add members:@Zoe\`
Remove my data: \`/forget-me\`
I store the names of teams and players, members' ids, results and who entered them.
### If you organise
\`/league setup\` starts a league with a few questions.
It rains: \`/league holiday dates:today\`
One game is off: \`/league move match:Reds - Blues when:postponed\`
The hall is locked: \`/venue close name:Town Hall dates:today\`
Somebody is absent: \`/day absent who:@Ann\`
We run late: \`/day delay time:40 min\`
A score is wrong: \`/league result set match:Reds - Blues score:3-1\`, home first
A team joins late: \`/league team add name:Owls\`
A team leaves: \`/league team withdraw team:Reds\`
I made a mistake: \`/league undo\`
Something looks wrong: \`/league show\`
The season is over: \`/league next-season\`
More: \`/league\` · \`/draft\` · \`/day\` · \`/venue\` · \`/division\` · \`/team\` · \`/availability\` · \`/history\``,
    waiting: (team: string, league: string, place: number) =>
      `${league} is full, so ${team} is number ${place} on the waiting list. I will ping you if a place comes free.`,
  },
  de: {
    joined: (team, league) => `Du bist bei ${league} als ${team} angemeldet.`,
    left: (league) => `Du bist bei ${league} abgemeldet.`,
    claimed: (member, team, league) => `${member} spielt jetzt für ${team} in ${league}.`,
    undoButton: "Rückgängig (Ligaleitung)",
    unclaimed: (member, team) => `Die Ligaleitung hat das rückgängig gemacht: ${member} spielt nicht mehr für ${team}.`,
    formTitle: "Als Team anmelden",
    nameLabel: "Teamname",
    membersLabel: "Deine Mitspieler",
    confirmForget:
      "Deine ID und deinen Namen aus allen Ligen dieses Servers entfernen? Deine Spiele bleiben unter anonymem Namen, und auch eine Sperre bleibt. Schon gepostete Nachrichten werden nicht gelöscht.",
    forgetButton: "Meine Daten entfernen",
    forgotten: (leagues) =>
      leagues
        ? `Deine Daten sind aus ${counted(leagues, "Liga", "Ligen")} entfernt.`
        : "Keine Liga auf diesem Server hat deine ID oder deinen Namen.",
    anonymous: (number) => `Ehemals ${number}`,
    help: `## Matchday
Ich plane Ligen, Pokale und Schweizer Turniere, kündige die Spiele an und führe die Tabelle.
### Wenn du spielst
Wann spiele ich? \`/next\`
Wir haben gespielt: \`/report score:3:1\`, die eigene Zahl zuerst
Der Gegner kam nicht: \`/report score:nicht angetreten\`
Wir können nicht: \`/reschedule when:Donnerstag 20:00\`
Wer führt? \`/standings\`
Wer hat gepunktet? \`/standings view:players\`
Alle Spiele: \`/fixtures\` oder \`/calendar\`
Ich will mitspielen: \`/join\`
Jemand kommt ins Team: \`/team add members:@Zoe\`
Meine Daten entfernen: \`/forget-me\`
Ich speichere Team- und Spielernamen, Mitglieder-IDs, Ergebnisse und wer sie eingetragen hat.
### Wenn du die Liga leitest
\`/league setup\` legt mit wenigen Fragen eine Liga an.
Es regnet: \`/league holiday dates:heute\`
Ein Spiel fällt aus: \`/league move match:Rot - Blau when:verschoben\`
Die Halle ist zu: \`/venue close name:Stadthalle dates:heute\`
Jemand fehlt: \`/day absent who:@Ann\`
Es wird später: \`/day delay time:40 min\`
Ein Ergebnis ist falsch: \`/league result set match:Rot - Blau score:3:1\`, Heim zuerst
Ein Team kommt dazu: \`/league team add name:Eulen\`
Ein Team hört auf: \`/league team withdraw team:Rot\`
Ich habe mich vertan: \`/league undo\`
Etwas stimmt nicht: \`/league show\`
Die Saison ist vorbei: \`/league next-season\`
Mehr: \`/league\` · \`/draft\` · \`/day\` · \`/venue\` · \`/division\` · \`/team\` · \`/availability\` · \`/history\``,
    waiting: (team, league, place) =>
      `${league} ist voll, ${team} steht auf Platz ${place} der Warteliste. Wird ein Platz frei, pinge ich dich.`,
  },
});

import { translations } from "../../base/language.js";
import { counted } from "../describe/numbers.js";

export const pageText = translations({
  en: {
    next: "Next up",
    latest: "Latest results",
    timetable: "Timetable",
    time: "Time",
    now: "Now",
    sections: "Sections",
    wholeLeague: "Whole league",
    position: "Place",
    form: "Form",
    champion: "Champion",
    progress: (played: number, games: number) => `${played} of ${counted(games, "game", "games")} played`,
    signUp: "Sign-up is open. The fixtures come when the league starts.",
    nothingAhead: "No game is set at present.",
    withdrawn: "withdrawn",
    annulled: "does not count",
    timesIn: "Time zone:",
    asOf: (time: string) => `As of ${time}`,
    subscribe: "Subscribe to the calendar",
    calendarFile: "Calendar file",
    data: "Data (JSON)",
    notFound: "There is no page at this address. Ask the league's organisers for the current one.",
    published: (league: string) =>
      `This is the page of ${league}. Anyone who has the address can now see the league's name, the names of its teams or players, venues, dates, results and standings, without Discord. It shows no Discord ids, and search engines are asked to stay out.`,
    publishedHint:
      "`/calendar` now gives every member a link to subscribe to, which holds this address. `/league page off:true` ends the address for good.",
    ended: (league: string) =>
      `The page of ${league} is gone, and its address and calendar links will never work again. \`/league page\` makes a new one.`,
    notPublished: (league: string) => `${league} has no page, so nothing has changed.`,
    noServer:
      "This bot serves no pages: whoever runs it has to set `PUBLIC_URL` first. `/league export what:page` gives the page as a file.",
    exported: "It opens in any browser, and shows the league as it is now.",
    subscription: "Or subscribe to this address in your calendar, and it follows every change by itself:",
    onlySubscription:
      "The file would be larger than Discord allows. Subscribe to this address in your calendar instead:",
    noSubscription: "Once an organiser has run `/league page`, you also get a link here that keeps itself up to date.",
  },
  de: {
    next: "Als Nächstes",
    latest: "Letzte Ergebnisse",
    timetable: "Zeitplan",
    time: "Zeit",
    now: "Jetzt",
    sections: "Abschnitte",
    wholeLeague: "Ganze Liga",
    position: "Platz",
    form: "Form",
    champion: "Meister",
    progress: (played, games) => `${played} von ${counted(games, "Spiel", "Spielen")} gespielt`,
    signUp: "Die Anmeldung läuft. Der Spielplan kommt, sobald die Liga startet.",
    nothingAhead: "Gerade ist kein Spiel angesetzt.",
    withdrawn: "zurückgezogen",
    annulled: "zählt nicht",
    timesIn: "Zeitzone:",
    asOf: (time) => `Stand: ${time}`,
    subscribe: "Kalender abonnieren",
    calendarFile: "Kalenderdatei",
    data: "Daten (JSON)",
    notFound: "Unter dieser Adresse gibt es keine Seite. Frag die Ligaleitung nach der aktuellen.",
    published: (league) =>
      `Das ist die Seite von ${league}. Wer die Adresse hat, sieht jetzt auch ohne Discord den Namen der Liga, die Namen der Teams oder Spieler, Spielorte, Termine, Ergebnisse und Tabellen. Sie zeigt keine Discord-IDs, und Suchmaschinen werden gebeten, fernzubleiben.`,
    publishedHint:
      "`/calendar` gibt jetzt jedem Mitglied einen Link zum Abonnieren, der diese Adresse enthält. `/league page off:true` beendet die Adresse für immer.",
    ended: (league) =>
      `Die Seite von ${league} ist weg, und ihre Adresse und Kalenderlinks gehen nie wieder. \`/league page\` legt eine neue an.`,
    notPublished: (league) => `${league} hat keine Seite, daher hat sich nichts geändert.`,
    noServer:
      "Dieser Bot bietet keine Seiten an: Sein Betreiber muss erst `PUBLIC_URL` setzen. `/league export what:page` gibt dir die Seite als Datei.",
    exported: "Sie öffnet sich in jedem Browser und zeigt den jetzigen Stand der Liga.",
    subscription: "Oder abonniere diese Adresse in deinem Kalender, dann folgt er jeder Änderung von selbst:",
    onlySubscription:
      "Die Datei wäre größer, als Discord erlaubt. Abonniere stattdessen diese Adresse in deinem Kalender:",
    noSubscription:
      "Sobald die Ligaleitung `/league page` ausgeführt hat, bekommst du hier auch einen Link, der sich selbst aktuell hält.",
  },
});

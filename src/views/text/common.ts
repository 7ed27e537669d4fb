import { translations } from "../../base/language.js";

export const commonText = translations({
  en: {
    round: (number: number) => `Round ${number}`,
    more: (count: number) => `… and ${count} more`,
    line: (number: number) => `Line ${number}`,
    previous: "Previous",
    next: "Next",
    page: (page: number, pages: number) => `Page ${page} of ${pages}`,
    cancel: "Cancel",
    cancelled: "Cancelled. Nothing has changed.",
    done: "Done.",
    tooSlow: "I was too slow to open the form. Please try again.",
    failed: "Something went wrong on my side. Please try again; if it keeps happening, tell whoever runs this bot.",
    replyRefused:
      "Discord would not show my reply, perhaps because of AutoMod. If you asked for a change, look at `/league show` or `/history` before you repeat it.",
    noUpload: (files: string) =>
      `Discord does not let me upload files here, so ${files} is missing. Ask the server's moderators whether uploads are restricted.`,
    noPicture: {
      refused: "No picture, because Discord does not let me upload files here.",
      "unsupported-script": "No picture, because a name uses a script that I cannot draw.",
      "too-large": "No picture, because it would be too large to read.",
      busy: "No picture this time. Please try again in a moment.",
    },
    matchday: (number: number) => `Matchday ${number}`,
    or: " or ",
    quoted: (words: string) => `“${words}”`,
  },
  de: {
    round: (number) => `Runde ${number}`,
    more: (count) => `… und ${count} weitere`,
    line: (number) => `Zeile ${number}`,
    previous: "Zurück",
    next: "Weiter",
    page: (page, pages) => `Seite ${page} von ${pages}`,
    cancel: "Abbrechen",
    cancelled: "Abgebrochen. Nichts wurde geändert.",
    done: "Erledigt.",
    tooSlow: "Ich war zu langsam, um das Formular zu öffnen. Versuch es bitte noch einmal.",
    failed:
      "Bei mir ist etwas schiefgegangen. Versuch es bitte noch einmal; bleibt es dabei, sag dem Betreiber des Bots Bescheid.",
    replyRefused:
      "Discord wollte meine Antwort nicht anzeigen, vielleicht wegen AutoMod. Bevor du eine Änderung wiederholst, sieh in `/league show` oder `/history` nach.",
    noUpload: (files) =>
      `Discord lässt mich hier keine Dateien hochladen, daher fehlt ${files}. Frag die Moderation des Servers, ob Uploads eingeschränkt sind.`,
    noPicture: {
      refused: "Kein Bild, weil Discord mich hier keine Dateien hochladen lässt.",
      "unsupported-script": "Kein Bild, weil ein Name eine Schrift nutzt, die ich nicht zeichnen kann.",
      "too-large": "Kein Bild, weil es zu groß zum Lesen wäre.",
      busy: "Diesmal ohne Bild. Versuch es bitte gleich noch einmal.",
    },
    matchday: (number) => `Spieltag ${number}`,
    or: " oder ",
    quoted: (words) => `„${words}“`,
  },
});

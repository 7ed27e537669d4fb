import { translations } from "../../base/language.js";

export const draftText = translations({
  en: {
    state: "draft",
    isDraft: (channel: string) =>
      `This is a draft. Only organisers see it, and every change applies at once. \`/draft publish\` shows it in ${channel}.`,
    exist: "`/draft create` plans a league in private, until you publish it.",
    replanned: "The draft is planned anew.",
    notAnnounced: "A draft announces nothing. Once it is published, the post will look like this:",
    noPage: "A draft has no address on the web. Its page will look like this file. After `/draft publish`, ask again.",
    asksNobody: "A draft asks nobody for dates. Give them with `/availability team:`, or publish it first.",
    lastSeasonChanged: "Results of the last season have changed since this draft was made. By today's tables:",
    misplaced: (teams: string) =>
      `The draft has these in another division: ${teams}. \`/division move\` with \`swap\` puts that right. Nothing is published yet.`,
    publishAnyway: "Publish as it is",
  },
  de: {
    state: "Entwurf",
    isDraft: (channel) =>
      `Das ist ein Entwurf. Nur die Ligaleitung sieht ihn, und jede Änderung gilt sofort. \`/draft publish\` zeigt ihn in ${channel}.`,
    exist: "`/draft create` plant eine Liga unsichtbar, bis du sie veröffentlichst.",
    replanned: "Der Entwurf ist neu geplant.",
    notAnnounced: "Ein Entwurf kündigt nichts an. Nach der Veröffentlichung sieht der Beitrag so aus:",
    noPage:
      "Ein Entwurf hat keine Adresse im Web. Seine Seite wird aussehen wie diese Datei. Frag nach `/draft publish` noch einmal.",
    asksNobody:
      "Ein Entwurf fragt niemanden nach Terminen. Gib sie mit `/availability team:` an, oder veröffentliche ihn erst.",
    lastSeasonChanged: "Ergebnisse der letzten Saison haben sich seit diesem Entwurf geändert. Nach heutigem Stand:",
    misplaced: (teams) =>
      `Im Entwurf stehen diese in einer anderen Staffel: ${teams}. \`/division move\` mit \`swap\` berichtigt das. Noch ist nichts veröffentlicht.`,
    publishAnyway: "So veröffentlichen",
  },
});

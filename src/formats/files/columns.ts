import { searchKey } from "../../base/names.js";

/** What people call each column, in lower case without spaces, punctuation or accents. */
const HEADINGS = {
  home: /^(home(team|side|player|club)?|host|heim(team|mannschaft|verein|spieler)?|gastgeber|white|weiss|(team|player|spieler|mannschaft)[1a])$/,
  away: /^(away(team|side|player|club)?|guest|visitors?|(gast|ausw(a|ae)rts)(team|mannschaft|verein|spieler)?|black|schwarz|(team|player|spieler|mannschaft)[2b])$/,
  homeScore:
    /^(home(team)?(score|goals|points)|(score|goals)home|fthg|hg|score1|heim(tore|punkte|ergebnis)|(tore|punkte|ergebnis)heim)$/,
  awayScore:
    /^(away(team)?(score|goals|points)|(score|goals)away|ftag|ag|score2|(gast|ausw(a|ae)rts)(tore|punkte|ergebnis)|(tore|punkte|ergebnis)(gast|ausw(a|ae)rts))$/,
  score: /^((final)?score|result|ft|fulltime|(end|spiel)?ergebnis|resultat|endstand)$/,
  sets: /^(sets|satze|saetze)$/,
  round: /^(round(number|no)?|match(day|week)|gameweek|week|wk|runde|spieltag)$/,
  date: /^((match|game)?date|datetime|(spiel)?datum|termin)$/,
  time: /^(time|kickoff|(uhr)?zeit|anstoss|beginn)$/,
  team: /^(teams?|teamname|clubs?|mannschaft(en|sname)?|vereine?)$/,
  name: /^(names?|namen|participants?|teilnehmer)$/,
  player: /^(players?|spieler(in(nen)?)?)$/,
  member: /^(members?|memberids?|discord(id|name|user)?|user(name|id)?|captain|mitglied(er)?|kapitan)$/,
  venue: /^(venue|ground|stadium|hall|location|spielort|spielst(a|ae)tte|halle|stadion|platz|ort)$/,
  region: /^(region|area|district|gebiet|bezirk|kreis)$/,
};

export type Column = keyof typeof HEADINGS;

export function columnNamed(heading: string): Column | undefined {
  if (heading.length > 40) return undefined;
  const key = searchKey(heading)
    .replaceAll("ß", "ss")
    .replace(/[^a-z0-9]/g, "");
  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(key));
}

// What people call the columns of a sheet. Patterns are for lower case without spaces, punctuation or accents.
import { searchKey } from "../../../base/names.js";

export const GAME_COLUMNS = [
  "round",
  "date",
  "time",
  "newDate",
  "home",
  "away",
  "pairing",
  "side",
  "homeScore",
  "awayScore",
  "score",
  "sets",
  "homeTries",
  "awayTries",
  "winner",
  "status",
  "stage",
  "court",
  "venue",
  "division",
  "group",
] as const;
export const TEAM_COLUMNS = [
  "team",
  "member",
  "venue",
  "address",
  "capacity",
  "closed",
  "region",
  "division",
  "group",
  "homeNight",
  "time",
  "homeDates",
  "unavailable",
  "rating",
] as const;
export type Column = (typeof GAME_COLUMNS)[number] | (typeof TEAM_COLUMNS)[number];

/** A form's question may be this long and still name its subject. */
const MAX_HEADING_LENGTH = 120;

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

const HOME = "(?:home|heim|white|weiss|domicile|local|thuis)";
const AWAY = "(?:away|visitors?|visiting|road|guests?|gast|gae?ste|auswae?rts|black|schwarz|exterieur|visitante|uit)";
const TEAM = "(?:team|side|mannschaft)(?:s?name)?";
const CLUB = "(?:club|verein)(?:s?name)?";
const PLAYER = "(?:player|spieler(?:in)?)(?:name)?";
const OPPONENT = "(?:opponents?|opposition|opp|versus|vs|against|gegner|gegen)(?:team|name)?";
const GOALS = "(?:(?:ft|fulltime|final)?(?:scores?|goals?|result|runs)|tore|ergebnis|ft|fulltime)";
const GAMES = "(?:games|spiele|frames|legs|maps|rubbers|brettpunkte)(?:won)?";
const SETS = "(?:sets|sae?tze|satzpunkte)(?:won)?";
const POINTS = "(?:points|pts|punkte)";

/** The headings of the home side's column and the away side's. */
export type HeadingPair = readonly [home: RegExp, away: RegExp];

const pairOf = (pattern: (side: string) => string, home: string, away: string): HeadingPair => [
  whole(pattern(home)),
  whole(pattern(away)),
];
const named = (noun: string): HeadingPair => pairOf((side) => `${side}${noun}|${noun}${side}`, HOME, AWAY);
const numbered = (noun: string): HeadingPair => pairOf((side) => `${noun}${side}(?:name)?`, "[1a]", "[2b]");
const counted = (noun: string): HeadingPair =>
  pairOf(
    (side) => `(?:${TEAM}|${PLAYER}|[pt])?${side}(?:team)?${noun}|${noun}(?:${TEAM}|${PLAYER})?${side}(?:team)?`,
    `(?:${HOME}|host|[1a])`,
    `(?:${AWAY}|[2b])`,
  );

const lettered = (noun: string): HeadingPair => pairOf((side) => `${noun}${side}|${side}${noun}`, "h", "[ag]");

export const NAMED_GOALS = counted(GOALS);
export const NAMED_TRIES = counted("(?:tries|versuche)");
export const NAMED_SIDES = named(`(?:${TEAM}|name|neutral)?`);
export const NUMBERED_PLAYERS = numbered(`(?:${PLAYER}|p)`);
export const TEAM_AND_OPPONENT: HeadingPair = [whole(`${TEAM}|${CLUB}|${PLAYER}|name`), whole(OPPONENT)];
const CLUB_SIDES = named(`(?:${CLUB}|${PLAYER})`);
const NUMBERED_SIDES = numbered(`(?:${TEAM}|${CLUB}|opponent|participant|competitor|gegner|equipe)`);
const either = (side: 0 | 1, more: string): RegExp =>
  whole([NAMED_SIDES, NUMBERED_SIDES, CLUB_SIDES].map((pair) => pair[side].source).join("|") + more);
export const ANY_SIDES: HeadingPair = [either(0, "|host(?:team)?|gastgeber"), either(1, `|${OPPONENT}`)];

/** Any heading that belongs to one side, as "Home manager" or "Player 2" does. */
export const OF_A_SIDE: HeadingPair = [
  new RegExp(`${ANY_SIDES[0].source}|${NUMBERED_PLAYERS[0].source}|^${HOME}|${HOME}$`),
  new RegExp(`${ANY_SIDES[1].source}|${NUMBERED_PLAYERS[1].source}|^${AWAY}|${AWAY}$`),
];

/** The first of these pairs that a sheet has names the sides. So "Host" or "Club" beside "Team" is passed over. */
export const SIDE_PAIRS: HeadingPair[] = [
  NAMED_SIDES,
  NUMBERED_SIDES,
  CLUB_SIDES,
  NUMBERED_PLAYERS,
  TEAM_AND_OPPONENT,
  ANY_SIDES,
  [whole("winner|sieger|gewinner"), whole("loser|verlierer")],
];

/** The first of these pairs that a sheet has holds the score. Goals come before the points that they earn. */
export const SCORE_PAIRS: HeadingPair[] = [
  pairOf((side) => `(?:ft)?${side}g|ft${side}`, "h", "a"),
  lettered(GOALS),
  NAMED_GOALS,
  [
    whole(`gf|pf|for|(?:${GOALS}|${POINTS})for|(?:team|our|own|winners?)?(?:${GOALS}|${POINTS})`),
    whole(`ga|pa|(?:${GOALS}|${POINTS})against|(?:${OPPONENT}|their|losers?)(?:${GOALS}|${POINTS})|gegentore`),
  ],
  ...[GAMES, SETS, POINTS].flatMap((noun) => [lettered(noun), counted(noun)]),
  [whole("hs"), whole("as")],
];

/** Headings that stand alone. Which of them a sheet uses, and for what, also depends on the cells below. */
const HEADINGS = {
  score: whole(
    `(?:final|match|game|ft)?(?:scores?|results?)|ft|fulltime|(?:end|spiel)?ergebnis(?:se)?|resultat|endstand`,
  ),
  tally: whole(`${GOALS}|${POINTS}|${GAMES}|${SETS}|[hagr]`),
  sets: whole("sets?|sae?tze|setscores?|satzergebnis(?:se)?|(?:set|satz)\\d|\\d(?:set|satz)"),
  overtime: whole("ot|otso|overtime|extratime|verlae?ngerung"),
  winner: whole("winner|wonby|sieger|gewinner"),
  status: whole("(?:match|game|spiel)?(?:status|state)|played|gespielt"),

  round: whole(
    "(?:round|rd|rnd|(?:match|game)?week|matchday|wk|gw|md|(?:spiel)?runde|spieltag|woche)(?:number|no|nr)?",
  ),
  stage: whole("stage|phase|(?:match|game|event)?type|spielart|art|typ"),
  date: whole("(?:match|game|start|event)?date(?:and)?(?:time)?|(?:spiel)?(?:datum|termin)(?:und)?(?:uhrzeit|zeit)?"),
  newDate: whole(
    "(?:new|neue[rs])(?:date|termin|datum)|(?:moved|rescheduled|postponed|rearranged|verlegt)(?:to|date|auf)?",
  ),
  time: whole(
    "(?:start|match|game|kickoff|ko)?time|kickoff|ko|start|(?:uhr|start|anstoss)?zeit|anstoss|(?:spiel)?beginn",
  ),
  court: whole(
    "(?:court|pitch|field|table|board|rink|lane|(?:spiel)?feld|platz|tisch|brett|bahn)(?:name|number|no|nr)?",
  ),
  pairing: whole("match(?:up)?|fixture|game|pairing|begegnung|paarung|partie|spiel(?:paarung)?"),
  division: whole("(?:division|div|league|staffel|liga|(?:spiel|alters)?klasse|agegroup|tier|flight)(?:name)?"),
  group: whole("(?:group|gruppe|pool)(?:name)?"),
  section: whole(
    "(?:comp(?:etition)?|tournament|turnier|conference|section|category|class|wettbewerb|kategorie)(?:name)?",
  ),
  team: whole(
    `(?:your|dein|euer|eure)?(?:teams?|squad|clan|crew|entry|mannschaft(?:en)?)(?:s?names?|namen|list|sliste)?`,
  ),
  person: whole(
    "(?:full|your|dein)?(?:names?|namen)|(?:participants?|players?|entrants?|competitors?|teilnehmer(?:in|innen)?|spieler(?:in|innen)?)(?:names?|list|liste)?|entries|gamertag|nickname",
  ),
  firstName: whole("firstname|givenname|forename|vorname"),
  lastName: whole("lastname|familyname|surname|nachname"),
  club: whole("(?:clubs?|vereine?)(?:s?names?)?"),
  member: whole("members?|memberids?|user(?:name|id)?|captain|mitglied(?:er)?|kapitae?n"),
  teamMate: whole("(?:player|member|spieler|mitglied)\\d\\d?(?:name)?"),
  rating: whole(
    "(?:fide|ecf|uscf|elo|national|standard|rapid|blitz)?(?:rating|elo|rtg)|dwz|twz|ttr|qttr|mmr|wertungszahl|handicap",
  ),
  venue: whole(
    "(?:home)?(?:venue|ground|stadium|hall|location)(?:name)?|spielort|spielstae?tte|spiellokal|(?:sport|heim)?halle(?:name)?|stadion|platz|ort",
  ),
  address: whole("(?:venue|hall|ground|street)?address|(?:hallen)?(?:adresse|anschrift)"),
  capacity: whole("(?:venue|hall)?capacity|(?:games|matches)atonce|(?:hallen)?kapazitae?t"),
  closed: whole(
    "(?:venue|hall|ground)?(?:closed(?:dates?|on)?|closures?)|hallensperren?|halle(?:gesperrt|geschlossen)|geschlossen",
  ),
  region: whole("region|area|district|gebiet|bezirk|kreis"),
  homeNight: whole(
    "(?:home|match|club|playing)(?:night|day|evening)|night|day|weekday|heim(?:spiel)?(?:tag|abend)|spiel(?:tag|abend)|(?:wochen)?tag",
  ),
  homeDates: whole(
    "(?:home|hall|hosting|available)dates?|available|canhost|heim(?:spiel)?termine|hallentermine|hallenzeiten",
  ),
  unavailable: whole(
    "(?:unavailable|notavailable|blocked|blackout|cannotplay|cantplay)(?:dates?|on)?|sperrtermine?|gesperrt|nichtverfue?gbar|verhindert",
  ),
  teamQuestion: whole("teamquestion"),
  timestamp: whole("timestamp|zeitstempel|submitted(?:at|on)?|completiontime"),
  // These may stand anywhere in a longer heading.
  remark: /status|note|comment|remark|info|bemerkung|hinweis|anmerkung|kommentar/,
  discord: /discord(?!server|link|invite)/,
  otherTime:
    /^end|end$|ende|until|^bis|updated|created|modified|changed|geae?ndert|birth|geburt|original|ursprung|^alt|duration|dauer|deadline|arriv|treff/,
  otherScore: /^ht|half|halbzeit|^hz|period|quarter|drittel|odds|record|tipp?$|predict/,
};

export type Heading = keyof typeof HEADINGS;

const keyOf = (text: string): string =>
  searchKey(text)
    .replaceAll("ß", "ss")
    .replace(/[^a-z0-9]/g, "");

/** What a form's question asks for. The first pattern that fits gives the heading that it stands for. */
const QUESTIONS: [RegExp, string][] = [
  [/discord|e?mail|phone|telefon|captain|kapitae?n|emergency|parent/, ""],
  [
    /(?:team|squad|clan|mannschaft)s?(?:name|called)|(?:name|heisst)(?:of|the|your|de[rs]|eue?re?[rs]?|deine?[rs]?)*(?:team|squad|clan|mannschaft)|(?:which|welche[sr]?)(?:team|mannschaft)/,
    "teamquestion",
  ],
  [/ingame|gamertag|nickname|spielername|(?:user|player|display|screen)name|ign$/, "nickname"],
  [/your(?:full)?name|callyou|wieheisst(?:du|ihr)|(?:dein|ihr)name/, "name"],
  [/(?:night|evening|day|abend|tag).*(?:home|host|heim)|(?:home|heim).*(?:night|evening|abend)/, "homenight"],
  [/(?:home|your)(?:venue|ground|hall)|^where.*(?:home|host)|^wo.*heim|welche[rm]?(?:halle|spielort)/, "venue"],
];

/** A heading is tried whole, as for `Score (home)`, without its remark, as for `Venue (optional)`, and as a question. */
export function headingKeys(heading: string): string[] {
  const text = heading.slice(0, MAX_HEADING_LENGTH);
  const [key, bare] = [keyOf(text), keyOf(text.replace(/[([].*/, ""))];
  const isQuestion = text.includes("?") || text.split(" ").length > 2 || /teams?name|mannschaftsname/.test(key);
  const asked = isQuestion && QUESTIONS.find(([pattern]) => pattern.test(bare))?.[1];
  return [...new Set([key, bare, ...(asked ? [asked] : [])])];
}

export function fits(keys: readonly string[], heading: Heading | RegExp): boolean {
  const pattern = typeof heading === "string" ? HEADINGS[heading] : heading;
  return keys.some((key) => pattern.test(key));
}

const HINTS_ONLY: Heading[] = ["tally", "remark", "otherTime", "otherScore"];
const KNOWN = [
  ...(Object.keys(HEADINGS) as Heading[]).filter((heading) => !HINTS_ONLY.includes(heading)),
  ...[...SIDE_PAIRS, ...SCORE_PAIRS, NAMED_TRIES].flat(),
];

export const isKnownHeading = (keys: readonly string[]): boolean => KNOWN.some((heading) => fits(keys, heading));

export const namesEntrants = (keys: readonly string[]): boolean =>
  (["team", "person", "club", "teamQuestion"] as const).some((heading) => fits(keys, heading));

/** The column that a word in the `columns` option stands for: its own name, or any heading for it. */
export function columnNamed(word: string): Column | undefined {
  const keys = headingKeys(word);
  const columns: Column[] = [...GAME_COLUMNS, ...TEAM_COLUMNS];
  const pairs = [
    [NAMED_SIDES, "home", "away"],
    [NAMED_GOALS, "homeScore", "awayScore"],
  ] as const;
  return (
    columns.find((column) => keys.includes(column.toLowerCase())) ??
    pairs.flatMap(([pair, ...sides]) => sides.filter((_, side) => fits(keys, pair[side as 0 | 1])))[0] ??
    columns.find((column) => column in HEADINGS && fits(keys, column as Heading))
  );
}

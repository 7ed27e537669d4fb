import { LANGUAGES, type Language, type Translated } from "../../base/language.js";
import { availabilityText } from "./availability.js";
import { calendarText } from "./calendar.js";
import { catchUpText } from "./catch-up.js";
import { changeText } from "./changes.js";
import { chasingText } from "./chasing.js";
import { commonText } from "./common.js";
import { conflictText } from "./conflicts.js";
import { cupText } from "./cups.js";
import { dayText } from "./day.js";
import { draftText } from "./drafts.js";
import { fixtureText } from "./fixtures.js";
import { leagueText } from "./league.js";
import { memberText } from "./members.js";
import { pageText } from "./page.js";
import { postText } from "./posts.js";
import { previewText } from "./previews.js";
import { recordText } from "./records.js";
import { resultImportText } from "./result-import.js";
import { resultText } from "./results.js";
import { setupText } from "./setup.js";
import { stageText } from "./stages.js";
import { standingsText } from "./standings.js";
import { swissText } from "./swiss.js";
import { teamText } from "./teams.js";
import { terminalText } from "./terminal.js";
import { venueText } from "./venues.js";

const wordsIn = (language: Language) => ({
  language,
  common: commonText[language],
  league: leagueText[language],
  calendar: calendarText[language],
  stages: stageText[language],
  cups: cupText[language],
  swiss: swissText[language],
  availability: availabilityText[language],
  fixtures: fixtureText[language],
  posts: postText[language],
  results: resultText[language],
  standings: standingsText[language],
  records: recordText[language],
  changes: changeText[language],
  conflicts: conflictText[language],
  previews: previewText[language],
  catchUp: catchUpText[language],
  drafts: draftText[language],
  day: dayText[language],
  venues: venueText[language],
  resultImport: resultImportText[language],
  chasing: chasingText[language],
  teams: teamText[language],
  members: memberText[language],
  setup: setupText[language],
  page: pageText[language],
  terminal: terminalText[language],
});

/** Every word in one language. Arguments that hold users' text arrive already escaped. */
export type Text = ReturnType<typeof wordsIn>;

const TEXTS = Object.fromEntries(LANGUAGES.map((language) => [language, wordsIn(language)])) as Translated<Text>;

export const textIn = (language: Language): Text => TEXTS[language];

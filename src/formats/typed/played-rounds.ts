import { tidyName } from "../../base/names.js";
import { onLine, Refusal } from "../../base/refusal.js";
import type { PlannedGame } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import { findTeam } from "../../league/roster/teams.js";
import { refusal } from "./problems.js";
import { readScoreFor } from "./scores/score.js";

const VERSUS = / (?:vs?\.?|gegen) | ?[-–—:] ?/gi;
const TRAILING_SCORE = / \(?([\d½]+ ?[-–:] ?[\d½]+)\)?$/;
const ROUND_LABEL = /^(?:(?:round|evening|day|runde|abend|spieltag|r) ?\d+ ?[:.)]|\d+[:)]) /i;
/** A comma or semicolon ends a game, unless it stands in quotes. */
const LISTED_GAME = /(?:"[^"]*"|[“„][^“”]*[“”]|[^,;])+/g;

const unquote = (name: string): string => name.trim().replace(/^["“„](.*)["“”]$/, "$1");

/** Names may hold dashes themselves, so every place to split is tried. */
function readSides(season: Season, text: string): PlannedGame {
  let failure: unknown = refusal("badPairing", { typed: text });
  for (const { index, 0: separator } of text.matchAll(VERSUS)) {
    try {
      const home = findTeam(season, unquote(text.slice(0, index)));
      const away = findTeam(season, unquote(text.slice(index + separator.length)));
      if (home === away) throw refusal("playsItself", { team: home.name });
      return { home: home.id, away: away.id };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      failure = error;
    }
  }
  throw failure;
}

function readGame(season: Season, typed: string): PlannedGame {
  const scored = TRAILING_SCORE.exec(typed);
  const sides = scored && typed.slice(0, scored.index);
  if (!scored?.[1] || !sides?.match(VERSUS)) return readSides(season, typed);
  return { ...readSides(season, sides), verdict: readScoreFor(season.scoring, scored[1]) };
}

/** One round a line (or between `|`), as `Ann - Bo 3:1, Cy - Di`. Home comes first, and scores are optional. */
export function readPlayedRounds(season: Season, typed: string): PlannedGame[][] {
  const rounds = typed.split(/\r\n|[\r\n|]/).flatMap((line, index) => {
    const games = (tidyName(line).replace(ROUND_LABEL, "").match(LISTED_GAME) ?? []).map(tidyName).filter(Boolean);
    return games.length ? [onLine(index + 1, () => games.map((game) => readGame(season, game)))] : [];
  });
  if (rounds.length === 0) throw refusal("badPairing", { typed });
  return rounds;
}

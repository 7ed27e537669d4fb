import { itemAt } from "../../base/lists.js";
import { tidyName } from "../../base/names.js";
import { attempt, onLine, Refusal } from "../../base/refusal.js";
import type { PlannedGame } from "../../league/model/preview.js";
import type { Season } from "../../league/model/season.js";
import { splitGame } from "../../league/results/game-text.js";
import { findTeam } from "../../league/roster/teams.js";
import { refusal } from "./problems.js";
import { readScoreFor } from "./scores/score.js";

const ROUND_LABEL = /^(?:(?:round|evening|day|runde|abend|spieltag|r) ?\d+ ?[:.)]|\d+[:)]) /i;
/** As the bot heads a round, whose games then have a line each. */
const HEADING = /^\W{0,4}(?:round|runde|matchday|spieltag) \d+[*:]{0,3}(?: · [^🏠▸]*)?$/iu;
const RESTING = /^💤/u;
/** A comma or semicolon ends a game, unless it stands in quotes or brackets. */
const LISTED_GAME = /(?:"[^"]*"|[“„][^“”]*[“”]|\([^()]{1,80}\)|[^,;])+/g;
const PRINTED_GAME = /^(?:🏠|▸)[^🏠▸]*$/u;

const unquote = (name: string): string => name.trim().replace(/^["“„](.*)["“”]$/, "$1");

function readGame(season: Season, typed: string): PlannedGame {
  let failure: Refusal = refusal("badPairing", { typed });
  for (const { sides, score } of splitGame(typed)) {
    const teams = attempt(() => sides.map((side) => findTeam(season, unquote(side))));
    if (teams instanceof Refusal) {
      failure = teams;
      continue;
    }
    const [home, away] = [itemAt(teams, 0), itemAt(teams, 1)];
    if (home === away) failure = refusal("playsItself", { team: home.name });
    else {
      const verdict = score && readScoreFor(season.scoring, score, { takesUnfinishedSets: true });
      return { home: home.id, away: away.id, ...(verdict && { verdict }) };
    }
  }
  throw failure;
}

function listGames(line: string): string[] {
  if (RESTING.test(line)) return [];
  if (PRINTED_GAME.test(line) && line.includes(" · ")) return [line];
  return (line.replace(ROUND_LABEL, "").match(LISTED_GAME) ?? []).map(tidyName).filter(Boolean);
}

/** One round a line (or between `|`, or under a heading), as `Ann 3-1 Bo, Cy - Di`. Home comes first. */
export function readPlayedRounds(season: Season, typed: string): PlannedGame[][] {
  const rounds: PlannedGame[][] = [];
  let headed: PlannedGame[] | undefined;
  for (const [index, line] of typed
    .split(/\r\n|[\r\n|]/)
    .map(tidyName)
    .entries()) {
    if (HEADING.test(line)) {
      headed = [];
      rounds.push(headed);
      continue;
    }
    const games = onLine(index + 1, () => listGames(line).map((game) => readGame(season, game)));
    if (headed && !ROUND_LABEL.test(line)) headed.push(...games);
    else rounds.push(games);
  }
  const played = rounds.filter((games) => games.length > 0);
  if (played.length === 0) throw refusal("badPairing", { typed });
  return played;
}

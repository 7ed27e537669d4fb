// The game that a command names, or is typed under.
import { LANGUAGES } from "../../src/base/language.js";
import { nameKey, searchKey } from "../../src/base/names.js";
import type { LeagueContext } from "../../src/chat/context.js";
import type { Purpose } from "../../src/chat/leagues.js";
import { type Option, textOption } from "../../src/chat/option.js";
import { gameById, sideOf } from "../../src/league/model/fixtures.js";
import { type Game, isMatch } from "../../src/league/model/game.js";
import { matchOfThread } from "../../src/league/posting/thread.js";
import { distanceInTime, findMatches, gameIdIn, pickMatch } from "../../src/league/results/find-match.js";
import { teamsOfMember } from "../../src/league/roster/access.js";
import { gameLabel } from "../../src/views/chat/parts/game.js";
import { sideNames } from "../../src/views/describe/labels.js";
import { textIn } from "../../src/views/text/index.js";
import { leagueMeant } from "./options.js";

const MAX_SUGGESTIONS = 25;

/** Suggests the games nearest in time; when playing, the member's own if they have any. In a game's thread, that comes first. */
export function matchOption(purpose: Purpose, isOffered: (game: Game) => boolean = isMatch): Option<string> {
  return textOption(
    { en: "Which game", de: "Welches Spiel" },
    {
      async complete(typed, others, context) {
        const league = await leagueMeant(others, context, purpose);
        const own = purpose === "play" ? teamsOfMember(league, context.member) : [];
        const keys = new Map(league.teams.map(({ id, name }) => [id, searchKey(name)]));
        const words = searchKey(typed)
          .split(/[ :–-]+/)
          .filter((word) => word && !/^(vs?|r|round|runde)$/.test(word));
        const fitsWords = ({ round, home = 0, away = 0 }: Game): boolean =>
          words.every(
            (word) => word === String(round) || keys.get(home)?.includes(word) || keys.get(away)?.includes(word),
          );
        const here = matchOfThread(league, context.channelId);
        return league.games
          .filter(
            (game) =>
              isOffered(game) && (own.length === 0 || own.some((team) => sideOf(game, team.id))) && fitsWords(game),
          )
          .map((game) => ({ game, distance: game.id === here ? -1 : distanceInTime(league, game, context.now) }))
          .sort((one, other) => one.distance - other.distance)
          .slice(0, MAX_SUGGESTIONS)
          .map(({ game }) => ({ label: gameLabel(league, game, context.text), value: `#${game.id}` }));
      },
    },
  );
}

/** What was typed for `match`, or in a game's thread that game. */
export function orGameOfThread(typed: string | undefined, { league, channelId }: LeagueContext): string | undefined {
  const id = matchOfThread(league, channelId);
  return typed || (id ? `#${id}` : undefined);
}

/** Also finds a play-off game whose teams are not known yet, by its id or by the words it is shown in. */
export function findOpenGame(typed: string, { league, now }: LeagueContext): Game {
  const id = gameIdIn(typed);
  if (id) return gameById(league, id);
  const simplify = (text: string): string =>
    nameKey(text)
      .replace(/^(round|runde) \d+: | (round|runde) \d+$/g, "")
      .replace(/ (–|-|vs?) /, " ");
  const isNamed = (game: Game): boolean =>
    LANGUAGES.some(
      (language) => simplify(Object.values(sideNames(league, game, textIn(language))).join(" - ")) === simplify(typed),
    );
  return (
    league.games.find((game) => !isMatch(game) && isNamed(game)) ??
    pickMatch(league, findMatches(league, typed), now, (match) => !match.result)
  );
}

// The game that a command names, or is typed under.

import { LANGUAGES } from "../../src/base/language.js";
import { namesFitting, searchKey, withDigits, wordsOf } from "../../src/base/names.js";
import type { LeagueContext } from "../../src/chat/context.js";
import type { Purpose } from "../../src/chat/likeliest-league.js";
import { type Option, textOption } from "../../src/chat/option.js";
import {
  divisionOfGame,
  gameById,
  numberOfTie,
  sideOf,
  teamIdsOf,
  tiesOf,
  withoutNeedless,
} from "../../src/league/model/fixtures.js";
import type { Match, Tie } from "../../src/league/model/game.js";
import { type Game, isMatch } from "../../src/league/model/game.js";
import type { League } from "../../src/league/model/league.js";
import { refusal } from "../../src/league/model/problems.js";
import type { Team } from "../../src/league/model/team.js";
import { matchOfThread } from "../../src/league/posting/thread.js";
import { distanceInTime, findMatches, gameIdIn, pickMatch } from "../../src/league/results/find-match.js";
import { teamsOfMember } from "../../src/league/roster/access.js";
import { isRepeat } from "../../src/league/systems/brackets/paths.js";
import { gameLabel } from "../../src/views/chat/parts/game.js";
import { divisionName, roundNameOf, sideNames, tieRoundName } from "../../src/views/describe/labels.js";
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
        const keys = new Map(
          league.teams.map(({ id, name }) => [id, `${searchKey(name)} ${withDigits(wordsOf(name)).join(" ")}`]),
        );
        const words = searchKey(typed)
          .split(/[ :–-]+/)
          .filter((word) => word && !/^(vs?|r|round|runde)$/.test(word));
        const fitsWords = (game: Game): boolean => {
          const { round, home = 0, away = 0, tie } = game;
          const names = [
            keys.get(home),
            keys.get(away),
            tie && words.length ? searchKey(roundNameOf(league, game, context.text)) : "",
          ];
          return words.every((word) => word === String(round) || names.some((name) => name?.includes(word)));
        };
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

const simplify = (name: string): string =>
  searchKey(name)
    .replace(/^(round|runde) \d+: | (round|runde) \d+$|(?<= – .*) \(.*\)$/g, "")
    .replace(/\bvs?\b|[^\p{L}\p{N}]/gu, "");

/** Whether the bot calls the tie so in any language: "Final", "Game 2" or "1st place – 4th place". A team or division may be added. */
function goesBy(league: League, tie: Tie, key: string): boolean {
  return LANGUAGES.map(textIn).some((text) => {
    const round = tieRoundName(league, tie, text);
    // The grand final is the final, and so is its repeat once that has to be played.
    const isFinal = tie.tie.bracket === "final" && (isMatch(tie) || !isRepeat(tie));
    const titles = [
      ...[
        round,
        round.replace(/s$/, ""),
        roundNameOf(league, tie, text),
        text.stages.game(numberOfTie(league, tie.id)),
      ],
      ...(isFinal ? [text.cups.rounds.main(0)] : []),
    ].map(simplify);
    const sides = Object.values(sideNames(league, tie, text)).map(simplify);
    const additions = [
      "",
      ...sides,
      sides.join(""),
      simplify(divisionName(league, divisionOfGame(league, tie), text) ?? ""),
    ];
    const isTitled = titles.some((title) => key.includes(title) && additions.includes(key.replace(title, "")));
    return isTitled || (!isMatch(tie) && key === sides.join(""));
  });
}

/** Turns the name of a tie into its id, as `#12`. Of several ties of that name, a player means their own. */
function withTieAsId(typed: string, { league, member }: LeagueContext): string {
  const key = simplify(typed);
  const isTeam =
    namesFitting(
      typed,
      league.teams.map(({ name }) => name),
    ).length > 0;
  const named =
    isTeam || gameIdIn(typed) ? [] : withoutNeedless(tiesOf(league)).filter((tie) => goesBy(league, tie, key));
  const own = named.filter((tie) => teamsOfMember(league, member).some(({ id }) => teamIdsOf(tie).includes(id)));
  const [tie, another] = own.length ? own : named;
  if (!another) return tie ? `#${tie.id}` : typed;
  const describe = (game: Game): string =>
    `#${game.id} (${Object.values(sideNames(league, game, textIn(league.language))).join(" – ")})`;
  throw refusal("whichTie", { games: named.map(describe).join(", ") });
}

/** The matches that `match` can mean. `own` stands in for a side that is left unnamed. */
export const matchesMeant = (typed: string, context: LeagueContext, own?: Team): Match[] =>
  findMatches(context.league, withTieAsId(typed, context), own);

/** Also finds a tie whose teams are not known yet. */
export function findOpenGame(typed: string, context: LeagueContext): Game {
  const { league, now } = context;
  const id = gameIdIn(withTieAsId(typed, context));
  const game = id ? gameById(league, id) : undefined;
  return game && !isMatch(game) ? game : pickMatch(league, matchesMeant(typed, context), now, ({ result }) => !result);
}

// The posts that a change asks for.

import { clip, plainName } from "../../base/names.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { teamsWithoutDates } from "../../league/dates/availability.js";
import { refereeLinksOf } from "../../league/day/referees.js";
import type { Button, SubjectOf } from "../../league/model/delivery.js";
import { findMatchday, gamesOn, teamById, teamIdsOf } from "../../league/model/fixtures.js";
import type { Game } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { GameId, MatchdayId } from "../../league/model/primitives.js";
import { isCup } from "../../league/model/stage.js";
import type { Team } from "../../league/model/team.js";
import { isPostponed, sortByStart, startOf } from "../../league/model/times.js";
import { firstStartOn } from "../../league/posting/announcement.js";
import { MAX_GAMES_IN_NOTICE } from "../../league/posting/notices.js";
import { idOfQuestion } from "../../league/stages/questions.js";
import { addressOfGame, venueOfTeam } from "../../league/venues/venues.js";
import { threadFaultText } from "../chat/hindrances.js";
import { anyGameName, gameLine, whenText } from "../chat/parts/game.js";
import { bothTimes, fitting, literal, organisersOf, pingsOf, strong, teamCalled } from "../chat/parts/markup.js";
import { actionId } from "../chat/parts/message.js";
import { exchangeLines } from "../chat/promotion.js";
import { MAX_LABEL_LENGTH } from "../chat/results.js";
import { goesByItsRound, matchdayName, roundNameOf, stageWordsOf } from "../describe/labels.js";
import type { Text } from "../text/index.js";
import { asLines, type Line, type PostText, pingLines } from "./post-text.js";

/** Four rows of buttons, which leaves one for the draw. */
const MAX_TEAMS_OFFERED = 20;

export function pingPlayers(league: League, games: readonly Game[]): Line[] {
  const teams = [...new Set(games.flatMap(teamIdsOf))].map((id) => teamById(league, id));
  const referees = games.flatMap((game) => (!game.result && refereeLinksOf(league, game)) || []);
  return league.posting.ping ? pingLines(pingsOf([...teams.filter((team) => !team.withdrawn), ...referees])) : [];
}

export const forOrganisers = (
  league: League,
  icon: string,
  title: string,
  said: (string | false | undefined)[],
  buttons?: Button[],
): PostText => ({
  icon,
  title,
  lines: [...asLines(...said), ...pingLines(organisersOf(league))],
  buttons,
});

export function matchdayMovedNotice(league: League, matchdayId: MatchdayId, text: Text): PostText {
  const matchday = findMatchday(league, matchdayId);
  if (!matchday) return { icon: "📅", title: text.fixtures.noGames, lines: [] };
  const goesAlong = (game: Game): boolean =>
    game.slot.kind === "planned" ||
    (startOf(league, game) < matchday.endsAt &&
      matchday.startsAt - startOf(league, game) < matchday.endsAt - matchday.startsAt);
  const affected = gamesOn(league, matchdayId).filter((game) => !game.result && !isPostponed(game) && goesAlong(game));
  return {
    icon: "📅",
    title: text.posts.matchdayMoved(matchdayName(league, matchday, text)),
    lines: [
      ...asLines(text.posts.newTime(bothTimes(firstStartOn(league, matchday)))),
      ...pingPlayers(league, affected),
    ],
  };
}

export function gamesChangedNotice(
  league: League,
  { games: ids, cause }: SubjectOf<"games-changed">,
  text: Text,
): PostText {
  const wanted = new Set(ids);
  const changed = league.games.filter(({ id }) => wanted.has(id));
  const games = cause === "delay" || hasTimetable(league.calendar) ? sortByStart(league, changed) : changed;
  const whereIs = (game: Game): string[] => {
    const address = cause === "venue" && addressOfGame(league, game);
    const venue = !game.venueId && venueOfTeam(league, game.home)?.name;
    return [venue && `📍 ${literal(venue)}`, address && literal(address)].filter((part) => typeof part === "string");
  };
  const describe = (game: Game): string =>
    [
      gameLine(league, game, text, { underItsTime: true }),
      ...(goesByItsRound(league, game) ? [roundNameOf(league, game, text)] : []),
      ...(game.result || isPostponed(game) ? [] : [whenText(league, game, text)]),
      ...whereIs(game),
    ].join(" · ");
  return {
    icon: cause === "undo" ? "↩️" : cause === "delay" ? "⏱️" : "🔀",
    title: { ...text.posts.gamesChanged, ...(isCup(league) && text.cups.gamesChanged) }[cause],
    lines: [
      ...asLines(
        cause !== "playoffs" && text.posts.gamesChangedHow,
        ...games.slice(0, MAX_GAMES_IN_NOTICE).map(describe),
        games.length > MAX_GAMES_IN_NOTICE &&
          `${text.common.more(games.length - MAX_GAMES_IN_NOTICE)}: \`/next\`, \`/fixtures\``,
        ["dates", "playoff-dates", "venue"].includes(cause) && games.some(isPostponed) && text.posts.noDateLeft,
      ),
      ...pingPlayers(league, games),
    ],
  };
}

/** These teams asked to be told, so this pings even where announcements do not. */
export function movedUpNotice(league: League, teamIds: readonly number[], text: Text): PostText {
  const teams = league.teams.filter(({ id }) => teamIds.includes(id));
  return {
    icon: "🎟️",
    title: text.posts.movedUp,
    lines: teams.map((team) => ({ text: text.posts.movedUpLine(teamCalled(team)), pings: pingsOf([team]) })),
  };
}

export function datesWantedNotice(league: League, text: Text): PostText {
  const lineOf = (team: Team): Line => ({ text: `▸ ${teamCalled(team)}`, pings: pingsOf([team]) });
  return {
    icon: "🗓️",
    title: text.availability.wanted,
    lines: [...asLines(text.availability.how), ...teamsWithoutDates(league).map(lineOf)],
  };
}

export function playoffQuestionNotice(league: League, text: Text): PostText {
  const question = league.seeding?.question;
  const stages = stageWordsOf(league, text);
  if (!question) return forOrganisers(league, "❓", stages.question, []);
  const button = (answer: string | number, label: string): Button => ({
    id: actionId("playoff-answer", league.id, idOfQuestion(question), answer),
    label,
  });
  const listed = (items: string[]): string => fitting(items, 1200, ", ", text.common.more);
  if (question.kind === "reseed") {
    const games = league.games
      .filter(({ id }) => question.games.includes(id))
      .map((game) => anyGameName(league, game, text));
    const buttons = [
      { ...button("reseed", stages.reseedButton), style: "danger" as const },
      button("keep", stages.keepButton),
    ];
    return forOrganisers(league, "❓", stages.question, [stages.reseed(listed(games))], buttons);
  }
  const teams = question.teams.map((id) => teamById(league, id));
  const buttons = [
    ...teams.slice(0, MAX_TEAMS_OFFERED).map(({ id, name }) => button(id, clip(plainName(name), MAX_LABEL_LENGTH))),
    button("draw", stages.drawButton),
  ];
  return forOrganisers(
    league,
    "❓",
    stages.question,
    [stages.sharedPlace(listed(teams.map(({ name }) => strong(name))))],
    buttons,
  );
}

export function holdUpNotice(league: League, ids: readonly GameId[], text: Text): PostText {
  const games = league.games
    .filter(({ id }) => ids.includes(id))
    .map((game) => `${gameLine(league, game, text)} · #${game.id}`);
  return forOrganisers(league, "⚠️", text.stages.heldUp, [text.stages.heldUpWhy, ...games, text.stages.heldUpHow]);
}

export function exchangeChangedNotice(league: League, text: Text): PostText {
  const { exchangeChanged, exchangeChangedWhy, exchangeChangedHow } = text.stages;
  return forOrganisers(league, "⚠️", exchangeChanged, [
    exchangeChangedWhy,
    ...exchangeLines(league, text).slice(0, 1),
    exchangeChangedHow,
  ]);
}

export function noThreadsNotice(league: League, text: Text): PostText {
  const { threadFault } = league.delivery;
  return forOrganisers(league, "⚠️", text.posts.noThreads, [
    threadFault ? threadFaultText(threadFault, text) : text.posts.noThreadsWhy(""),
  ]);
}

export const restoredNotice = (league: League, text: Text): PostText =>
  forOrganisers(league, "⚠️", text.posts.restored, [text.posts.restoredWhy]);

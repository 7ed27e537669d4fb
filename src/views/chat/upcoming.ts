import { isSame } from "../../base/objects.js";
import type { Instant } from "../../base/time.js";
import { hasTimetable } from "../../calendar/start-times.js";
import { awaitsCall, findGamesUnderWay, isExpected, lacksResult } from "../../league/day/outlook.js";
import { hasStarted, opponentOf, teamIdsOf } from "../../league/model/fixtures.js";
import type { Game, Tie } from "../../league/model/game.js";
import { isMatch, type Referee } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import { isCup } from "../../league/model/stage.js";
import type { Team } from "../../league/model/team.js";
import { awaitsAgreement, endOf, isPostponed, NEVER, sortByStart, startOf } from "../../league/model/times.js";
import { findHeldTies } from "../../league/stages/disputes.js";
import { isFinished } from "../../league/stages/progress.js";
import { addressOfGame } from "../../league/venues/venues.js";
import { divisionName, goesByRounds, roundNameOf } from "../describe/labels.js";
import { tieNote } from "../describe/ties.js";
import type { Text } from "../text/index.js";
import { awayLine } from "./availability.js";
import {
  type Engagement,
  engagementLine,
  engagementName,
  engagementsOf,
  engagementText,
  opponentName,
} from "./parts/engagements.js";
import { anyGameName, directionsTo, placeName, refereeText, whenText } from "./parts/game.js";
import { bothTimes, fitting, fullTime, lines, literal, small, strong, titled } from "./parts/markup.js";
import { matchdayWhen } from "./parts/matchday.js";
import { MAX_CONTENT, type Message } from "./parts/message.js";
import { balanceLine } from "./records.js";
import { nextRoundLines } from "./swiss.js";
import { buttonsOfWaiting, findWaiting, MAX_WAITING_SHOWN, type Waiting } from "./waiting.js";

export interface Entrant {
  league: League;
  team: Team;
  /** Whether the reader plays for it, and so can answer for it. */
  isOwn?: boolean;
}

export interface NamedReferee {
  league: Season;
  member: string;
}

/** A game whose time has passed is still next, so it says whether it is on. */
function startText(league: Season, game: Game, now: Instant, text: Text): string {
  const start = startOf(league, game);
  if (awaitsCall(league, game)) return start > now ? text.day.about(bothTimes(start)) : text.day.calledSoon;
  const isOn = start <= now && findGamesUnderWay(league, now).some(({ id }) => id === game.id);
  return isOn && hasTimetable(league.calendar) ? `${fullTime(start)} · ▶️ ${text.day.onNow}` : bothTimes(start);
}

function nextLines({ league, team }: Entrant, next: Engagement | undefined, now: Instant, text: Text): string {
  if (!next) {
    if (isCup(league)) return text.cups.noGameSet;
    const ofSwiss = nextRoundLines(league, team, text);
    if (ofSwiss.length) return lines(...ofSwiss);
    const awaitsPlayoffs = !isFinished(league) && league.games.some((game) => !isMatch(game) && !game.result);
    return awaitsPlayoffs ? text.fixtures.playoffsToCome : text.fixtures.nothingLeft;
  }
  const { game } = next;
  const isToBeAgreed = game && isMatch(game) && awaitsAgreement(league, game);
  const directions = game && addressOfGame(league, game) && directionsTo(league, game, text);
  const when =
    game && !awaitsAgreement(league, game)
      ? startText(league, game, now, text)
      : matchdayWhen(league, next.matchday, text, bothTimes);
  return lines(
    engagementText(league, team, next, text),
    [engagementName(league, next, text), game && tieNote(league, game, text), when].filter(Boolean).join(" · "),
    game && refereeText(league, game, text)?.replace(/^/, "⚖️ "),
    directions && `🧭 ${literal(directions)}`,
    isToBeAgreed && text.fixtures.agreeBy(fullTime(endOf(league, game))),
    game && isMatch(game) && awayLine(league, game, opponentOf(league, game, team.id), text)?.replace(/^/, "🚫 "),
    game && isMatch(game) && balanceLine(league, team, opponentOf(league, game, team.id), text),
  );
}

function nameOverdue({ league, team }: Entrant, engagement: Engagement, text: Text): string {
  const { game } = engagement;
  if (!game || !isMatch(game) || goesByRounds(league)) return engagementName(league, engagement, text) ?? "";
  return text.fixtures.versusOpponent(strong(opponentOf(league, game, team.id).name));
}

/** The disputes that hold up a tie in which the team plays, or may. */
function disputeLines({ league, team }: Entrant, text: Text): string[] {
  const seed = league.seeding?.seeds.find((seeds) => seeds.includes(team.id))?.indexOf(team.id) ?? -1;
  const concernsTeam = ({ tie, disputed }: { tie: Tie; disputed: Game }): boolean =>
    [...teamIdsOf(tie), ...teamIdsOf(disputed)].includes(team.id) ||
    tie.tie.sources.some((source) => "seed" in source && source.seed === seed + 1);
  const said = (league.status === "ended" ? [] : findHeldTies(league).filter(concernsTeam)).map(
    ({ tie, disputed }) =>
      `⚠️ ${text.fixtures.heldByDispute(roundNameOf(league, tie, text), anyGameName(league, disputed, text))}`,
  );
  return [...new Set(said)].slice(0, 2);
}

const DUTIES_SHOWN = 3;

function findDuties(league: Season, referee: Referee, now: Instant): Game[] {
  const duties = league.games.filter((game) => isSame(game.referee, referee) && isExpected(league, game, now));
  return sortByStart(league, duties);
}

function dutyLines(league: Season, referee: Referee, now: Instant, text: Text): string[] {
  const duties = findDuties(league, referee, now);
  const describe = (game: Game): string =>
    [
      `⚖️ ${text.day.referees(anyGameName(league, game, text))}`,
      whenText(league, game, text),
      literal(placeName(league, game, text) ?? ""),
    ]
      .filter(Boolean)
      .join(" · ");
  const more = duties.length - DUTIES_SHOWN;
  return [...duties.slice(0, DUTIES_SHOWN).map(describe), ...(more > 0 ? [small(text.common.more(more))] : [])];
}

function describeDuties({ league, member }: NamedReferee, now: Instant, text: Text): { at: Instant; block: string } {
  const [next] = findDuties(league, { member }, now);
  const said = next ? dutyLines(league, { member }, now, text) : [text.day.noDuty];
  return {
    at: next ? startOf(league, next) : NEVER,
    block: lines(`### ${titled(league, text.day.refereeing)}`, ...said),
  };
}

function describeUpcoming(
  entrant: Entrant,
  now: Instant,
  following: number,
  text: Text,
): { at: Instant; block: string; waiting?: Waiting[] } {
  const { league, team } = entrant;
  const division = divisionName(league, team.division, text);
  const heading = `### ${titled(league, strong(team.name))}${division ? ` · ${literal(division)}` : ""}`;
  const isAsked = league.isAskingAgain && league.awaitedAtCheckIn?.includes(team.id);
  if (!hasStarted(league))
    return { at: NEVER, block: lines(heading, isAsked ? text.teams.notInYet : text.fixtures.signedUp) };
  const waiting = entrant.isOwn ? findWaiting(league, team, now, text) : [];
  const shown = waiting.slice(0, MAX_WAITING_SHOWN);
  const open = league.status === "ended" ? [] : engagementsOf(league, team).filter(({ game }) => !game?.result);
  const isOver = ({ game, matchday }: Engagement): boolean =>
    game ? lacksResult(league, game, now) : matchday.endsAt <= now;
  const postponed = open.flatMap(({ game }) =>
    game && isPostponed(game) ? [opponentName(league, game, team, text)] : [],
  );
  const ahead = open.filter((engagement) => !isOver(engagement) && engagement.startsAt !== NEVER);
  const [next, ...later] = ahead.some(({ game }) => game) ? ahead : [];
  const overdue = open.filter((engagement) => engagement.game && isOver(engagement));
  const listed = (items: string[]): string => fitting(items, 200, ", ", text.common.more);
  const block = lines(
    heading,
    league.paused && `⏸️ ${text.fixtures.paused}`,
    (!!next || postponed.length + overdue.length === 0) && nextLines(entrant, next, now, text),
    ...shown.map(({ line }) => line),
    waiting.length > shown.length && small(text.common.more(waiting.length - shown.length)),
    ...disputeLines(entrant, text),
    later.length > 0 && small(text.fixtures.after),
    ...later.slice(0, following).map((engagement) => engagementLine(league, team, engagement, text)),
    ...dutyLines(league, { team: team.id }, now, text),
    postponed.length > 0 &&
      `⏸️ ${text.fixtures.postponedGames(listed(postponed.map((name) => text.fixtures.versusOpponent(strong(name)))))}`,
    overdue.length > 0 &&
      `⏰ ${text.fixtures.awaitingResult(listed(overdue.map((engagement) => nameOverdue(entrant, engagement, text))))}`,
  );
  return { at: next?.startsAt ?? NEVER, block, waiting: shown };
}

/** The soonest game first. */
export function upcomingView(
  entrants: readonly Entrant[],
  now: Instant,
  text: Text,
  referees: readonly NamedReferee[] = [],
): Message {
  if (entrants.length + referees.length === 0) return { content: text.fixtures.notPlaying };
  const blocks: ReturnType<typeof describeUpcoming>[] = [
    ...entrants.map((entrant) => describeUpcoming(entrant, now, entrants.length > 2 ? 1 : 3, text)),
    ...referees.map((referee) => describeDuties(referee, now, text)),
  ].sort((one, other) => one.at - other.at);
  const listed = blocks.map(({ block }) => block);
  const buttons = buttonsOfWaiting(blocks.flatMap(({ waiting = [] }) => waiting));
  const [first = "", ...others] = listed;
  // A block that is too long for a message is cut between its lines.
  const parts = first.length > MAX_CONTENT - 100 ? [...first.split("\n"), ...others] : listed;
  return { content: fitting(parts, MAX_CONTENT, "\n", text.common.more), buttons };
}

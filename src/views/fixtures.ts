import { itemAt } from "../base/lists.js";
import { type Fixture, fixturesOfTeam, roundAt, sideOf, teamById } from "../league/fixtures.js";
import type { League } from "../league/league.js";
import type { Match, Round, Season, Team } from "../league/season.js";
import { otherSide, seenFrom } from "../standings/verdict.js";
import { byName, GAME_DETAILS_LENGTH, gameLine, RESTING_LENGTH, restingLine, whoIsFirst } from "./game.js";
import { fullTime, lines, small, strong } from "./markup.js";
import { actionId, MAX_PANEL, type Message } from "./message.js";
import { scoreText } from "./numbers.js";
import { linesPerPage, longest, pageAmong, pageOf } from "./paging.js";
import type { Text } from "./text/index.js";

const HEADING_LENGTH = 50;
const MAX_LINES = 60;

/** A round, or as much of one as fits a page. */
interface Section {
  number: number;
  round: Round;
  matches: Match[];
}

/** Laid out from the longest names alone, so that no more than one page is ever written. */
function pagesOf(season: Season, only?: number): Section[][] {
  const lineLength = 2 * longest(season.teams.map(byName)) + GAME_DETAILS_LENGTH;
  const frame = (round: Round): number =>
    HEADING_LENGTH + (2 * round.matches.length < season.teams.length ? RESTING_LENGTH : 0);
  const pages: Section[][] = [];
  let room = { characters: 0, lines: 0 };
  for (const [index, round] of season.rounds.entries()) {
    if (only && only !== index + 1) continue;
    const perPage = Math.floor((MAX_PANEL - frame(round)) / lineLength);
    for (let first = 0; first === 0 || first < round.matches.length; first += perPage) {
      const matches = round.matches.slice(first, first + perPage);
      const size = { characters: frame(round) + matches.length * lineLength, lines: matches.length + 2 };
      if (size.characters > room.characters || size.lines > room.lines) {
        pages.push([]);
        room = { characters: MAX_PANEL, lines: MAX_LINES };
      }
      pages.at(-1)?.push({ number: index + 1, round, matches });
      room = { characters: room.characters - size.characters, lines: room.lines - size.lines };
    }
  }
  return pages;
}

export const roundHeading = (number: number, round: Round, text: Text): string =>
  `**${text.common.round(number)}** · ${fullTime(round.startsAt)}`;

export const titled = (season: Pick<Season, "name">, title: string): string => `${strong(season.name)} · ${title}`;

/** All rounds or just one. Without a page, it opens where `around` is. */
export function roundsPage(
  league: League,
  at: { only?: number; around?: number; page?: number },
  text: Text,
): Required<Pick<Message, "panel" | "buttons">> {
  if (at.only) roundAt(league, at.only);
  const pages = pagesOf(league, at.only);
  const wanted = at.page ?? pages.findIndex((sections) => sections.some(({ number }) => number === at.around)) + 1;
  const { page, buttons } = pageAmong(
    pages.length,
    wanted,
    (to) => actionId("fixtures", league.id, at.only ?? 0, 0, to),
    text,
  );
  const written = itemAt(pages, page - 1).map(({ number, round, matches }) =>
    lines(
      roundHeading(number, round, text),
      ...matches.map((match) => gameLine(league, match, text, byName)),
      matches.length ? restingLine(league, round, text) : text.fixtures.noGames,
    ),
  );
  return { panel: written.join("\n\n"), buttons };
}

/** A team's game or rest. */
export interface Engagement {
  number: number;
  round: Round;
  match?: Match;
}

export const startOfEngagement = ({ round, match }: Engagement): number => match?.startsAt ?? round.startsAt;

export function engagementsOf(season: Season, team: Team): Engagement[] {
  const games = new Map<number, Fixture>(fixturesOfTeam(season, team.id).map((fixture) => [fixture.number, fixture]));
  return season.rounds
    .map((round, index): Engagement => games.get(index + 1) ?? { number: index + 1, round })
    .filter(({ match }) => match || !team.withdrawn)
    .sort((one, other) => startOfEngagement(one) - startOfEngagement(other));
}

/** Where and against whom, as the team sees it. */
export function engagementText(season: Season, team: Team, { match }: Engagement, text: Text): string {
  const side = match && sideOf(match, team.id);
  if (!match || !side) return `💤 ${text.fixtures.rests}`;
  const venue = (season.scoring.preset === "chess" ? text.fixtures.colour : text.fixtures.venue)[side];
  const against = text.fixtures.against(venue, strong(teamById(season, match[otherSide(side)]).name));
  const score = match.result ? ` \`${scoreText(seenFrom(side, match.result.verdict), text.language)}\`` : "";
  return `${side === "home" ? "🏠" : "🚌"} ${against}${score}`;
}

export function engagementLine(season: Season, team: Team, engagement: Engagement, text: Text): string {
  return `${text.common.round(engagement.number)} · ${fullTime(startOfEngagement(engagement))} · ${engagementText(season, team, engagement, text)}`;
}

export interface FixtureChoice {
  round?: number;
  team?: Team;
  page?: number;
  /** The round to open at. */
  around: number;
}

export function fixturesView(league: League, { round, team, page, around }: FixtureChoice, text: Text): Message {
  const title = titled(league, text.fixtures.title);
  if (!team)
    return {
      content: lines(title, small(whoIsFirst(league, text))),
      ...roundsPage(league, { only: round, around, page }, text),
    };
  if (round) roundAt(league, round);
  const all = engagementsOf(league, team).filter(({ number }) => !round || number === round);
  const perPage = Math.min(20, linesPerPage(longest(league.teams.map(byName)) + 2 * GAME_DETAILS_LENGTH));
  const wanted = page ?? Math.floor(all.findIndex(({ number }) => number === around) / perPage) + 1;
  const { items, buttons } = pageOf(
    all,
    perPage,
    wanted,
    (to) => actionId("fixtures", league.id, round ?? 0, team.id, to),
    text,
  );
  const panel =
    lines(...items.map((engagement) => engagementLine(league, team, engagement, text))) || text.fixtures.noGames;
  return { content: `${title} · ${strong(team.name)}`, panel, buttons };
}

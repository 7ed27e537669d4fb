// Replies about one game's result.

import { itemAt } from "../../base/lists.js";
import { clip, plainName } from "../../base/names.js";
import type { Button } from "../../league/model/delivery.js";
import { namesOf, teamById, verdictOfGame } from "../../league/model/fixtures.js";
import { type Game, isTie, type Match, SIDES } from "../../league/model/game.js";
import { MAX_REASON_LENGTH } from "../../league/model/history.js";
import type { League } from "../../league/model/league.js";
import type { Season } from "../../league/model/season.js";
import type { Team } from "../../league/model/team.js";
import { hasTallies } from "../../league/records/players.js";
import { demandsOfGame, scoringOfGame } from "../../league/results/demands.js";
import type { EarlyReport } from "../../league/results/early-reports.js";
import type { ReporterRole } from "../../league/roster/access.js";
import { aggregateOf, legsInSeason, outcomeOfTie } from "../../league/systems/brackets/outcome.js";
import { otherSide, type Side } from "../../standings/verdict.js";
import { occasionName, wordsOf } from "../describe/labels.js";
import { figure } from "../describe/numbers.js";
import type { Text } from "../text/index.js";
import { gameLabel, gameName, verdictSentence } from "./parts/game.js";
import { lines, literal, pingsOf, small, strong, teamCalled, teamShown, titled } from "./parts/markup.js";
import { actionId, type Form, type FormField, type Message } from "./parts/message.js";

const MAX_ID_LENGTH = 100;
export const MAX_LABEL_LENGTH = 80;
/** Two rows of buttons. */
export const MAX_CHOICES = 10;

export const gameHeading = (season: Season, game: Game, text: Text): string =>
  titled(season, occasionName(season, game, text));

/** Who is through after two legs. */
function aggregateLine(season: Season, match: Match, text: Text): string | undefined {
  const winner = isTie(match) && match.tie.leg && outcomeOfTie(season, match)?.winner;
  if (!winner) return undefined;
  const legs = legsInSeason(season, match);
  const total = aggregateOf(legs, season.scoring).toSorted((one, other) => other - one);
  const score = !verdictOfGame(itemAt(legs, 1))?.forfeit && text.cups.aggregate(total.map(figure).join("–"));
  return `${[text.cups.goesThrough(strong(teamById(season, winner).name)), score].filter(Boolean).join(", ")}.`;
}

export function resultView(season: Season, match: Match, lead: string | undefined, text: Text): Message {
  const verdict = verdictOfGame(match);
  const sentence = verdict
    ? verdictSentence(season, match, verdict, text)
    : match.result && text.results.cancelled(gameName(season, match));
  return { content: lines(gameHeading(season, match, text), lead, sentence, aggregateLine(season, match, text)) };
}

const isLinked = ({ members, roleId, withdrawn }: Team): boolean => !withdrawn && (members.length > 0 || !!roleId);

/** Names and pings the sides that have to hear of the result. */
export function tellSides(
  league: League,
  match: Match,
  sides: readonly Side[],
  content: string,
  say: (names: string) => string = String,
): Message {
  const teams = sides.map((side) => teamById(league, match[side])).filter(isLinked);
  if (teams.length === 0) return { content };
  const { ping } = league.posting;
  return {
    content: lines(content, small(say(teams.map(teamShown(ping)).join(", ")))),
    pings: ping ? pingsOf(teams) : undefined,
  };
}

const disputeButton = (league: League, match: Match, entry: number, text: Text): Button => ({
  id: actionId("dispute", league.id, match.id, entry),
  label: text.results.disputeButton,
  style: "danger",
});

/** `entry` tells which report they answer. */
export const answerButtons = (league: League, match: Match, entry: number, text: Text): Button[] => [
  { id: actionId("confirm", league.id, match.id, entry), label: text.results.confirmButton, style: "success" },
  disputeButton(league, match, entry, text),
];

/** A score that these sides have not given. They are told, and may dispute it. */
export function newScoreView(
  league: League,
  match: Match,
  sides: readonly Side[],
  lead: string | undefined,
  text: Text,
): Message {
  const { content } = resultView(league, match, lead, text);
  const { result } = match;
  if (!result || result.state === "cancelled") return tellSides(league, match, sides, content);
  if (result.state === "reported") {
    const correct: Button = { id: actionId("correct", league.id, match.id), label: text.results.correctButton };
    const asked = tellSides(league, match, sides, content, text.results.confirmOrDispute);
    return { ...asked, buttons: [...answerButtons(league, match, result.entry, text), correct] };
  }
  const told = tellSides(league, match, sides, content, text.results.mayDispute);
  return told.content === content ? told : { ...told, buttons: [disputeButton(league, match, result.entry, text)] };
}

/** A report from before the game's week. The other side is asked, so this pings even where announcements do not. */
export function heldView(league: League, match: Match, held: EarlyReport, text: Text): Message {
  const opponent = teamById(league, match[otherSide(held.side)]);
  return {
    content: lines(
      gameHeading(league, match, text),
      heldSentence(league, match, held, text),
      text.results.heldHow(teamCalled(opponent)),
    ),
    pings: pingsOf([opponent]),
    buttons: answerButtons(league, match, league.history.indexOf(held), text),
  };
}

export const heldSentence = (season: Season, match: Match, { side, verdict }: EarlyReport, text: Text): string =>
  text.posts.otherClaim(strong(teamById(season, match[side]).name), verdictSentence(season, match, verdict, text));

export const reasonButton = (league: League, match: Match, text: Text): Button => ({
  id: actionId("explain", league.id, match.id),
  label: text.results.reasonButton,
});

/** For the side that has just disputed the result. */
export const ownDisputeView = (league: League, match: Match, lead: string, text: Text): Message => ({
  ...resultView(league, match, lead, text),
  buttons: [reasonButton(league, match, text)],
});

export function reasonForm(league: League, match: Match, text: Text): Form {
  const field = {
    id: "reason",
    kind: "lines" as const,
    label: text.results.reasonLabel,
    hint: text.results.reasonHint(MAX_REASON_LENGTH),
  };
  return { id: actionId("reason-entered", league.id, match.id), title: formTitleOf(league, match), fields: [field] };
}

export const decisionView = (league: League, match: Match, text: Text): Message =>
  newScoreView(league, match, SIDES, verdictOfGame(match) && text.results.decided, text);

export function takenBackView(league: League, match: Match, side: Side, text: Text): Message {
  const said = text.results.takenBack(strong(teamById(league, match[side]).name), gameName(league, match));
  return tellSides(league, match, [otherSide(side)], lines(gameHeading(league, match, text), said));
}

export function rejectedView(league: League, match: Match, side: Side, text: Text): Message {
  const said = text.results.rejected(strong(teamById(league, match[side]).name), gameName(league, match));
  return { content: lines(gameHeading(league, match, text), said) };
}

export const canCarry = (league: League, match: Match, typed: string): boolean =>
  actionId("report-as", league.id, match.id, typed).length <= MAX_ID_LENGTH;

/** The button enters what was typed. Without that, or if it is too long to carry, it opens the form. */
function reportId(league: League, match: Match, typed: string | undefined): string {
  return typed && canCarry(league, match, typed)
    ? actionId("report-as", league.id, match.id, typed)
    : actionId("report-game", league.id, match.id);
}

export function whichGameView(
  choices: readonly { league: League; match: Match }[],
  typed: string | undefined,
  text: Text,
): Message {
  const spansLeagues = new Set(choices.map(({ league }) => league.id)).size > 1;
  const buttons = choices.slice(0, MAX_CHOICES).map(({ league, match }) => ({
    id: reportId(league, match, typed),
    label: clip(
      `${spansLeagues ? `${clip(plainName(league.name), 18)} · ` : ""}${gameLabel(league, match, text, spansLeagues ? 18 : 24)}`,
      MAX_LABEL_LENGTH,
    ),
  }));
  return { content: choices.length > 1 ? text.results.whichGame : text.results.thisGame, buttons };
}

export function whoWonView(league: League, match: Match, typed: string, text: Text): Message {
  return {
    content: lines(
      `${gameHeading(league, match, text)} · ${gameName(league, match)}`,
      text.results.whoWon(literal(typed)),
    ),
    buttons: [
      { id: reportId(league, match, "win"), label: text.results.iWonButton },
      { id: reportId(league, match, "loss"), label: text.results.iLostButton },
    ],
  };
}

export const formTitleOf = (season: Season, match: Match): string =>
  Object.values(namesOf(season, match))
    .map((name) => clip(plainName(name), 21))
    .join(" – ");

/** A side types its own score first, and anybody else the home side's. */
export function scoreForm(league: League, match: Match, role: ReporterRole, text: Text): Form {
  const first = role === "away" ? role : "home";
  const words = wordsOf({ scoring: scoringOfGame(league, match) }, text);
  const label = text.results.formLabel(clip(plainName(teamById(league, match[first]).name), 26));
  const hint = clip(
    text.results.formHint((demandsOfGame(match).needsWinner ? words.winnerExamples : words.scoreExamples).join(", ")),
    100,
  );
  // A league that keeps no tallies is spared the question.
  const players: FormField[] = hasTallies(league)
    ? [{ id: "players", kind: "line", label: text.records.players, hint: text.records.formHint, optional: true }]
    : [];
  return {
    id: actionId("score-entered", league.id, match.id),
    title: formTitleOf(league, match),
    fields: [{ id: "score", kind: "line", label, hint }, ...players],
  };
}

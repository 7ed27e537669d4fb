// The brackets, and the places that they end in.

import { html } from "hono/html";
import { numberOfTie, teamById, teamIdsOf } from "../../league/model/fixtures.js";
import type { Game, Matchday, Tie } from "../../league/model/game.js";
import { awaitsAgreement } from "../../league/model/times.js";
import { listFinalPlaces } from "../../league/stages/places.js";
import { bracketDivisionsOf } from "../../league/stages/seeding.js";
import { legsInSeason } from "../../league/systems/brackets/outcome.js";
import type { BracketTree, TieSide } from "../describe/bracket.js";
import { bracketDivisionName, describeSides, listBracketTrees, listNoteParts } from "../describe/bracket.js";
import { divisionName } from "../describe/labels.js";
import { deadlineTag } from "./games.js";
import { progressOf } from "./outlook.js";
import type { Html, Page } from "./page.js";
import { card, dotted, LETTERS_IN_LINE, linked, scrolling, timeTag } from "./page.js";

/** A screen in the hall always has room for this many rounds. */
const FEWEST_ROUNDS = 3;

function sideLine(page: Page, { name, team, seed, score, won }: TieSide): Html {
  const label = team ? linked(page, { kind: "team", id: team }, name) : name;
  return html`<p class="${won ? "won" : !team && "unknown"}"><small>${seed}</small> <span>${label}</span> <b>${score}</b></p>`;
}

function legNote(page: Page, leg: Game): Html {
  const { season, text } = page;
  const { when, court } = listNoteParts(season, leg, text, (startsAt, part) => timeTag(page, startsAt, part));
  const progress = progressOf(page, leg);
  const hasDeadline = progress === "coming" && awaitsAgreement(season, leg);
  const parts = hasDeadline ? [when[0], deadlineTag(page, leg)] : when;
  return html`<small>${dotted(...parts, court, progress === "unreported" && text.page.unreported)}</small>`;
}

/** A bye keeps its room, so that the lines of the tree meet. A brief box has only its number, since its time is listed beside it. */
function tieBox(page: Page, tie: Tie | undefined, isBrief: boolean): Html {
  const { season, text } = page;
  if (!tie) return html`<li class="bye" aria-hidden="true"></li>`;
  const legs = legsInSeason(season, tie);
  const notes = isBrief ? html`<small>${numberOfTie(season, tie.id)}</small>` : legs.map((leg) => legNote(page, leg));
  const isLive = legs.some((leg) => progressOf(page, leg) === "under-way");
  return html`<li><div class="tie${isLive && " live"}">${notes}${describeSides(season, tie, text).map((side) => sideLine(page, side))}</div></li>`;
}

function treeCard(page: Page, { name, rounds }: BracketTree, title: string, isBrief: boolean): Html {
  const columns = rounds.map(({ name, ties }, index) => {
    const leadsStraightOn = rounds[index + 1]?.ties.length === ties.length;
    return html`<div class="${leadsStraightOn && "straight"}"><p class="when">${name}</p><ul>${ties.map((tie) => tieBox(page, tie, isBrief))}</ul></div>`;
  });
  return card(title, scrolling(title || name, html`<div class="bracket">${columns}</div>`));
}

/** Leaves out the early rounds that are over. Where two long trees share the screen, also the late ones that nobody has reached. */
function trimTree(tree: BracketTree, day: Matchday, sharesScreen: boolean): BracketTree {
  const { rounds } = tree;
  const has = (test: (tie: Tie) => unknown) => (round: BracketTree["rounds"][number]) =>
    round.ties.some((tie) => tie && test(tie));
  const starts = [
    rounds.findIndex(has(({ result }) => !result)),
    rounds.findLastIndex(has(({ matchday }) => matchday === day.id)),
    Math.max(0, rounds.length - FEWEST_ROUNDS),
  ];
  const from = Math.min(...starts.filter((index) => index >= 0));
  const reached = rounds.findLastIndex(has((tie) => teamIdsOf(tie).length)) + 1;
  return { ...tree, rounds: rounds.slice(from, sharesScreen ? Math.max(from + FEWEST_ROUNDS, reached) : undefined) };
}

/** With a `day`, only what matters on that day, in brief. */
export function bracketCards(page: Page, day?: Matchday): Html[] {
  const { season, text } = page;
  return bracketDivisionsOf(season).flatMap((division) => {
    const trees = listBracketTrees(season, division, text);
    const isReached = ({ rounds }: BracketTree, index: number): boolean =>
      index === 0 || rounds.some(({ ties }) => ties.some((tie) => tie && teamIdsOf(tie).length > 0));
    const shown = day ? trees.filter(isReached) : trees;
    const sharesScreen = shown.filter(({ rounds }) => rounds.length > FEWEST_ROUNDS).length > 1;
    return shown.map((tree) => {
      const title = [
        bracketDivisionName(season, division, text),
        trees.length > 1 && tree.name !== tree.rounds[0]?.name && tree.name,
      ];
      return treeCard(page, day ? trimTree(tree, day, sharesScreen) : tree, title.filter(Boolean).join(" · "), !!day);
    });
  });
}

export function placeCards(page: Page, title?: string): Html {
  const { season, text } = page;
  const cards = listFinalPlaces(season).map(({ division, places }) => {
    const items = places.map(
      ({ position, team }) =>
        html`<li value="${position}">${linked(page, { kind: "team", id: team }, teamById(season, team).name, LETTERS_IN_LINE)}</li>`,
    );
    return card(
      [title, divisionName(season, division, text)].filter(Boolean).join(" · "),
      html`<ol class="places">${items}</ol>`,
    );
  });
  return html`<div class="cards">${cards}</div>`;
}

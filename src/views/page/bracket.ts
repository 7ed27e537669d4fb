// The brackets, and the places that they end in.

import { html } from "hono/html";
import { teamById } from "../../league/model/fixtures.js";
import type { Tie } from "../../league/model/game.js";
import { listFinalPlaces } from "../../league/stages/places.js";
import { bracketDivisionsOf } from "../../league/stages/seeding.js";
import { legsInSeason } from "../../league/systems/brackets/outcome.js";
import type { BracketTree } from "../describe/bracket.js";
import { bracketDivisionName, describeSides, listBracketTrees, listNoteParts } from "../describe/bracket.js";
import { divisionName } from "../describe/labels.js";
import type { BracketSide } from "../pictures/picture.js";
import type { Html, Page } from "./page.js";
import { card, dotted, linked, scrolling, timeTag } from "./page.js";

function sideLine({ name, known, seed, score, won }: BracketSide): Html {
  return html`<p class="${won ? "won" : !known && "unknown"}"><small>${seed}</small> <span>${name}</span> <b>${score}</b></p>`;
}

/** A bye keeps its room, so that the lines of the tree meet. */
function tieBox(page: Page, tie: Tie | undefined): Html {
  const { season, text } = page;
  if (!tie) return html`<li class="bye" aria-hidden="true"></li>`;
  const notes = legsInSeason(season, tie).map((leg) => {
    const { when, court } = listNoteParts(season, leg, text, (startsAt, part) => timeTag(page, startsAt, part));
    return html`<small>${dotted(...when, court)}</small>`;
  });
  return html`<li><div class="tie">${notes}${describeSides(season, tie, text).map(sideLine)}</div></li>`;
}

function treeCard(page: Page, { name, rounds }: BracketTree, title: string): Html {
  const columns = rounds.map(({ name, ties }, index) => {
    const leadsStraightOn = rounds[index + 1]?.ties.length === ties.length;
    return html`<div class="${leadsStraightOn && "straight"}"><p class="when">${name}</p><ul>${ties.map((tie) => tieBox(page, tie))}</ul></div>`;
  });
  return card(title, scrolling(title || name, html`<div class="bracket">${columns}</div>`));
}

export function bracketCards(page: Page): Html[] {
  const { season, text } = page;
  return bracketDivisionsOf(season).flatMap((division) => {
    const trees = listBracketTrees(season, division, text);
    return trees.map((tree) => {
      const title = [
        bracketDivisionName(season, division, text),
        trees.length > 1 && tree.name !== tree.rounds[0]?.name && tree.name,
      ];
      return treeCard(page, tree, title.filter(Boolean).join(" · "));
    });
  });
}

export function placeCards(page: Page): Html {
  const { season, text } = page;
  const cards = listFinalPlaces(season).map(({ division, places }) => {
    const items = places.map(
      ({ position, team }) =>
        html`<li value="${position}">${linked(page, { kind: "team", id: team }, teamById(season, team).name)}</li>`,
    );
    return card(divisionName(season, division, text), html`<ol class="places">${items}</ol>`);
  });
  return html`<div class="cards">${cards}</div>`;
}

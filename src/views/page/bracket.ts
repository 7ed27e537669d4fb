import { html } from "hono/html";
import type { BracketPicture, BracketSide, BracketTie } from "../pictures/picture.js";
import { card, type Html, scrolling } from "./page.js";

function sideLine({ name, known, seed, score, won }: BracketSide): Html {
  return html`<p class="${won ? "won" : !known && "unknown"}"><small>${seed}</small> <span>${name}</span> <b>${score}</b></p>`;
}

/** A bye keeps its room, so that the lines of the tree meet. */
function tieBox(tie: BracketTie | undefined): Html {
  if (!tie) return html`<li class="bye" aria-hidden="true"></li>`;
  return html`<li><div class="tie"><small>${tie.note}</small>${tie.sides.map(sideLine)}</div></li>`;
}

export function bracketCard({ subtitle, rounds }: BracketPicture, isOneOfSeveral: boolean): Html {
  const columns = rounds.map(
    ({ name, ties }) => html`<div><p class="when">${name}</p><ul>${ties.map(tieBox)}</ul></div>`,
  );
  return card(isOneOfSeveral && subtitle, scrolling(subtitle, html`<div class="bracket">${columns}</div>`));
}

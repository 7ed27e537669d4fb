import type { Button } from "../../../league/model/delivery.js";
import type { Text } from "../../text/index.js";
import { MAX_PANEL } from "./message.js";

/** About two screens of a phone. */
const MAX_LINES = 48;

/** How many lines of this length a page can hold. */
export function linesPerPage(longestLine: number): number {
  return Math.max(2, Math.min(MAX_LINES, Math.floor(MAX_PANEL / (longestLine + 1))));
}

/** `wanted` counts from 1, and is drawn into range. The buttons are none for a single page. */
export function pageAmong(
  pages: number,
  wanted: number,
  idFor: (page: number) => string,
  text: Text,
): { page: number; buttons: Button[] } {
  const page = Math.max(1, Math.min(pages, wanted));
  const buttons = [
    { id: idFor(page - 1), label: text.common.previous, disabled: page === 1 },
    { id: idFor(page), label: text.common.page(page, pages), disabled: true },
    { id: idFor(page + 1), label: text.common.next, disabled: page === pages },
  ];
  return { page, buttons: pages > 1 ? buttons : [] };
}

/** One page of a list whose items are written only when shown. */
export function pageOf<Item>(
  items: readonly Item[],
  perPage: number,
  wanted: number,
  idFor: (page: number) => string,
  text: Text,
): { items: Item[]; buttons: Button[] } {
  const { page, buttons } = pageAmong(Math.ceil(items.length / perPage), wanted, idFor, text);
  return { items: items.slice((page - 1) * perPage, page * perPage), buttons };
}

export const longest = (texts: readonly string[]): number =>
  texts.reduce((most, { length }) => Math.max(most, length), 0);

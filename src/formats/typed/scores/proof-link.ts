// A link that is typed with a score. The bot only keeps it, and never opens it.

import { nameKey } from "../../../base/names.js";
import { MAX_LINK_LENGTH } from "../../../league/model/history.js";
import { refusal } from "../../../league/model/problems.js";
import type { Season } from "../../../league/model/season.js";

/** In Discord, people put a link in angle brackets to spare the others its preview. */
const LINK = /[<(]?(?:\bhttps?:\/\/|(?<![^\s<(])www\.)\S+/gi;

function readLink(typed: string): string {
  const bare = typed.replace(/^<(.*)>[.,]?$|^\((.*)\)[.,]?$|^[<(](.*)$/, "$1$2$3").replace(/^www\./i, "https://$&");
  // A backtick would end the code in which the link is shown.
  const link = URL.canParse(bare) && new URL(bare).href.replaceAll("`", "%60");
  if (!link || link.length > MAX_LINK_LENGTH) throw refusal("badLink", { limit: MAX_LINK_LENGTH });
  return link;
}

/** A web address in a team's name is no proof. */
export function splitOffLink(typed: string, { teams }: Pick<Season, "teams">): { rest: string; link?: string } {
  const isInName = (found: string): boolean => teams.some(({ name }) => nameKey(name).includes(nameKey(found)));
  const [link, another] = typed.match(LINK)?.filter((found) => !isInName(found)) ?? [];
  if (another) throw refusal("severalLinks");
  if (!link) return { rest: typed };
  return {
    rest: typed
      .replace(link, " ")
      .trim()
      .replace(/ ?[,;]$/, ""),
    link: readLink(link),
  };
}

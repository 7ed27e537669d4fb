// A link that is typed with a score. The bot only keeps it, and never opens it.

import { MAX_LINK_LENGTH } from "../../../league/model/history.js";
import { refusal } from "../../../league/model/problems.js";

/** In Discord, people put a link in angle brackets to spare the others its preview. */
const LINK = /[<(]?(?:\bhttps?:\/\/|(?<![^\s<(])www\.)\S+/gi;

function readLink(typed: string): string {
  const bare = typed.replace(/^<(.*)>[.,]?$|^\((.*)\)[.,]?$|^[<(](.*)$/, "$1$2$3").replace(/^www\./i, "https://$&");
  // A backtick would end the code in which the link is shown.
  const link = URL.canParse(bare) && new URL(bare).href.replaceAll("`", "%60");
  if (!link || link.length > MAX_LINK_LENGTH) throw refusal("badLink", { limit: MAX_LINK_LENGTH });
  return link;
}

export function splitOffLink(typed: string): { score: string; link?: string } {
  const [link, another] = typed.match(LINK) ?? [];
  if (another) throw refusal("severalLinks");
  if (!link) return { score: typed };
  return {
    score: typed
      .replace(LINK, " ")
      .trim()
      .replace(/ ?[,;]$/, ""),
    link: readLink(link),
  };
}

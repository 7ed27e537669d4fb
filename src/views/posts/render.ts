import { clip } from "../../base/names.js";
import type { Outgoing, Subject } from "../../league/delivery.js";
import type { League } from "../../league/league.js";
import { literal } from "../markup.js";
import { type Text, textIn } from "../text/index.js";
import { type Draft, split } from "./draft.js";
import { disputeNotice, restoredNotice, roundMovedNotice } from "./notices.js";
import { announcement, catchUp, reminder } from "./rounds.js";
import { signUpPost } from "./sign-up.js";
import { champion, recap } from "./wrap-up.js";

const MAX_THREAD_NAME = 100;

function draftOf(league: League, subject: Subject, text: Text): Draft {
  switch (subject.kind) {
    case "sign-up":
      return signUpPost(league, text);
    case "rounds":
      return subject.rounds.length > 1
        ? catchUp(league, subject.rounds, text)
        : announcement(league, subject.rounds[0] ?? 1, text);
    case "reminder":
      return reminder(league, subject.matches, text);
    case "recap":
      return recap(league, subject.rounds, text);
    case "champion":
      return champion(league, text);
    case "dispute":
      return disputeNotice(league, subject.match, text);
    case "round-moved":
      return roundMovedNotice(league, subject.round, text);
    case "restored":
      return restoredNotice(league, text);
  }
}

/** In the league's language. For an edit, `lineCounts` are those of the post as it was sent. */
export function renderPost(
  league: League,
  subject: Subject,
  lineCounts?: number[],
): Pick<Outgoing, "title" | "parts" | "lineCounts"> {
  const draft = draftOf(league, subject, textIn(league.language));
  const heading = `### ${draft.icon} ${literal(league.name)} · ${draft.title}`;
  return { title: clip(`${league.name} · ${draft.title}`, MAX_THREAD_NAME), ...split(heading, draft, lineCounts) };
}

import { hasStarted } from "../../league/fixtures.js";
import type { League } from "../../league/league.js";
import { fitting, strong, teamWithPlayers } from "../markup.js";
import { actionId } from "../message.js";
import { rhythmLine } from "../overview.js";
import type { Text } from "../text/index.js";
import { asLines, type Draft } from "./draft.js";

/** The roster grows by edits, so it must stay within one message. */
const ROSTER_LENGTH = 1450;

function roster({ teams }: League, text: Text): string {
  const full = teams.map((team, index) => `\`${index + 1}\` ${teamWithPlayers(team)}`).join("\n");
  if (full.length <= ROSTER_LENGTH) return full || text.posts.nobodyYet;
  return fitting(
    teams.map((team) => strong(team.name)),
    ROSTER_LENGTH,
    ", ",
    text.common.more,
  );
}

export function signUpPost(league: League, text: Text): Draft {
  const closed = hasStarted(league);
  const { posts } = text;
  return {
    icon: "📝",
    title: posts.signUp,
    lines: asLines(
      `${rhythmLine(league, text)} · ${text.league.teams(league.teams.length)}`,
      roster(league, text),
      closed && posts.signUpClosed,
    ),
    buttons: closed
      ? []
      : [
          { id: actionId("join", league.id), label: posts.joinButton, style: "success" },
          { id: actionId("join-team", league.id), label: posts.joinTeamButton, style: "primary" },
          { id: actionId("leave", league.id), label: posts.leaveButton },
          { id: actionId("start", league.id), label: posts.startButton },
        ],
  };
}

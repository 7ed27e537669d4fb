// A dispute as the organisers see it: what each side claims, its reasons and proofs, and a button for each claim.

import { clip, plainName } from "../../base/names.js";
import type { Button } from "../../league/model/delivery.js";
import { matchesOf, namesOf, teamById, verdictOfGame } from "../../league/model/fixtures.js";
import { type Match, SIDES } from "../../league/model/game.js";
import type { League } from "../../league/model/league.js";
import type { GameId } from "../../league/model/primitives.js";
import { claimsIn, idOfClaim } from "../../league/results/deciding.js";
import { proofsOf, reasonsOf } from "../../league/results/evidence.js";
import { agree, type Side, seenFrom, type Verdict, winnerOf } from "../../standings/verdict.js";
import { proofText } from "../chat/evidence.js";
import { verdictSentence } from "../chat/parts/game.js";
import { fitting, lines, literal, strong } from "../chat/parts/markup.js";
import { actionId } from "../chat/parts/message.js";
import { MAX_LABEL_LENGTH, reasonButton } from "../chat/results.js";
import { goesByRounds, occasionName } from "../describe/labels.js";
import { scoreWithTries } from "../describe/numbers.js";
import type { Text } from "../text/index.js";
import { forOrganisers } from "./notices.js";
import type { PostText } from "./post-text.js";

/** The notice grows by edits, so it must stay within one message. */
const EVIDENCE_LENGTH = 900;

function claimLabel(league: League, match: Match, claim: Verdict, text: Text): string {
  const winner = winnerOf(claim);
  const words = text.results.claimLabels;
  if (claim.outcome === "none") return words.nobody;
  const score =
    claim.score && !claim.forfeit ? ` ${scoreWithTries(seenFrom(winner ?? "home", claim), text.language)}` : "";
  if (!winner) return words.draw(score);
  const name = clip(plainName(namesOf(league, match)[winner]), 40);
  return claim.forfeit ? words.forfeit(name) : words.won(name, score);
}

function evidenceLines(league: League, match: Match, text: Text): string | undefined {
  const nameOf = (side: Side): string => strong(teamById(league, match[side]).name);
  const evidence = [
    ...reasonsOf(league, match.id).map(
      ({ side, reason }) => `💬 ${nameOf(side)}: ${text.common.quoted(literal(reason))}`,
    ),
    ...proofsOf(league, match.id).map(({ side, proof }) => `🧾 ${side ? `${nameOf(side)}: ` : ""}${proofText(proof)}`),
  ];
  return fitting(evidence, EVIDENCE_LENGTH, "\n", (count) => `${text.common.more(count)}: \`/history\``) || undefined;
}

export function disputeNotice(league: League, matchId: GameId, text: Text): PostText {
  const match = matchesOf(league).find(({ id }) => id === matchId);
  const verdict = match && verdictOfGame(match);
  if (!match || !verdict) return { icon: "⚠️", title: text.fixtures.noGames, lines: [] };
  const claims = SIDES.map((side) => {
    const claim = match.result?.state === "disputed" ? match.result.claims[side] : undefined;
    const team = strong(teamById(league, match[side]).name);
    return claim && !agree(claim, verdict) && text.posts.otherClaim(team, verdictSentence(league, match, claim, text));
  });
  const settling = claimsIn(match).map(
    (claim): Button => ({
      id: actionId("settle", league.id, matchId, idOfClaim(claim)),
      label: clip(claimLabel(league, match, claim, text), MAX_LABEL_LENGTH),
      style: "primary",
    }),
  );
  const uphold = {
    id: actionId("uphold", league.id, matchId, match.result?.entry ?? 0),
    label: text.posts.upholdButton,
  };
  const said = lines(verdictSentence(league, match, verdict, text), ...claims, evidenceLines(league, match, text));
  const title =
    match.tie || !goesByRounds(league)
      ? text.posts.disputeAt(occasionName(league, match, text))
      : text.posts.dispute(match.round);
  const buttons = [...settling, uphold, reasonButton(league, match, text)];
  return forOrganisers(league, "⚠️", `${title} (#${matchId})`, [said, text.posts.disputeHow], buttons);
}

// The link or picture that comes with a score.

import { PostFailure } from "../announcer/poster.js";
import { itemAt } from "../base/lists.js";
import { checkProofSize, endingOfProof } from "../formats/files/proof-picture.js";
import { readKeyword } from "../formats/typed/keywords.js";
import { splitOffLink } from "../formats/typed/scores/proof-link.js";
import { newId } from "../league/model/edit.js";
import type { Match } from "../league/model/game.js";
import type { ResultProof } from "../league/model/history.js";
import { refusal } from "../league/model/problems.js";
import { addProof, requireProofsLeft } from "../league/results/evidence.js";
import { sidesOf } from "../league/roster/access.js";
import { proofLine } from "../views/chat/evidence.js";
import { lines } from "../views/chat/parts/markup.js";
import type { Attachment } from "../views/chat/parts/message.js";
import { renderProofPost } from "../views/posts/render.js";
import { textIn } from "../views/text/index.js";
import type { LeagueContext } from "./context.js";
import type { Upload } from "./option.js";
import type { MessageReply } from "./reply.js";

async function readPicture(upload: Upload, match: Match, { directory }: LeagueContext): Promise<Attachment> {
  checkProofSize(upload.size);
  const data = await directory.read(upload);
  // The file's own name is not passed on.
  return { name: `proof-${match.id}.${endingOfProof(data)}`, data };
}

/** Undefined if Discord does not take it, and in a draft, which posts nothing. */
async function postPicture(
  picture: Attachment,
  match: Match,
  context: LeagueContext,
): Promise<ResultProof | undefined> {
  const { league, poster, member } = context;
  const { guildId, channelId } = league;
  if (league.draft) return undefined;
  try {
    const post = { ...renderProofPost(league, match, member.id), channelId, nonce: newId() };
    const sent = await poster.keepPicture(guildId, post, picture);
    return { guildId, channelId: sent.channelId, messageId: itemAt(sent.messageIds, 0) };
  } catch (error) {
    if (error instanceof PostFailure) return undefined;
    throw error;
  }
}

/** Calls `enter` with the score, and then keeps the proof. A proof that cannot be used is refused before anything changes. */
export async function enterWithProof(
  match: Match,
  given: { typed: string; picture?: Upload },
  context: LeagueContext,
  enter: (score: string) => Promise<MessageReply>,
): Promise<MessageReply> {
  const { league, leagues, member, stamp } = context;
  const { rest: score, link } = splitOffLink(given.typed, league);
  if (!link && !given.picture) return enter(score);
  if (!score || readKeyword(score) === "take-back") throw refusal("nothingToProve");
  const [side] = sidesOf(league, match, member);
  requireProofsLeft(league, match.id, side, [link, given.picture].filter(Boolean).length);
  const picture = given.picture && (await readPicture(given.picture, match, context));
  const { kind, message } = await enter(score);
  const kept = picture && (await postPicture(picture, match, context));
  const proofs = [...(link ? [{ link }] : []), ...(kept ? [kept] : [])];
  await leagues.change(league.id, (current) =>
    proofs.reduce((proved, proof) => addProof(proved, match.id, side, proof, stamp), current),
  );
  const text = kind === "public" ? textIn(league.language) : context.text;
  const notes = [...proofs.map((proof) => proofLine(proof, text)), picture && !kept && `⚠️ ${text.results.pictureLost}`];
  return { kind, message: { ...message, content: lines(message.content, ...notes) } };
}

// Proofs and reasons in a message.

import type { ResultProof } from "../../league/model/history.js";
import type { Text } from "../text/index.js";
import { lines } from "./parts/markup.js";
import type { Message } from "./parts/message.js";

/** A member's link is shown as code: it can be copied, but Discord neither links it nor fetches a preview. */
export const proofText = (proof: ResultProof): string =>
  "link" in proof
    ? `\`${proof.link}\``
    : `https://discord.com/channels/${proof.guildId}/${proof.channelId}/${proof.messageId}`;

export const proofLine = (proof: ResultProof, text: Text): string => `🧾 ${text.results.proof(proofText(proof))}`;

/** For a question of the bot's, whose buttons cannot carry all that came with the score. */
export function withLeftOvers(message: Message, left: { proof: boolean; players: boolean }, text: Text): Message {
  const warnings = [left.proof && text.results.proofLeftOver, left.players && text.records.playersLeftOver];
  return { ...message, content: lines(message.content, ...warnings.map((warning) => warning && `⚠️ ${warning}`)) };
}

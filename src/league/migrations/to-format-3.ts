// Format 3 has all of format 2, but keeps a game's thread that is on its way apart from the other posts.
import { z } from "zod";

export const league2Schema = z.looseObject({
  delivery: z.looseObject({ outgoing: z.looseObject({ subject: z.looseObject({ kind: z.string() }) }).optional() }),
});

export function convertLeague2(league: z.infer<typeof league2Schema>): object {
  const { outgoing, ...others } = league.delivery;
  const delivery = outgoing?.subject.kind === "thread" ? { ...others, outgoingThread: outgoing } : league.delivery;
  return { ...league, formatVersion: 3, delivery };
}

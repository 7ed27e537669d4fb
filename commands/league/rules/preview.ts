// The buttons under every preview.
import { z } from "zod";
import { defineAction } from "../../../src/chat/command.js";
import { inPlace } from "../../../src/chat/reply.js";
import { qualityOf } from "../../../src/league/planning.js";
import { applied, previewById } from "../../../src/league/preview.js";
import { shortId } from "../../../src/league/primitives.js";
import { titled } from "../../../src/views/fixtures.js";
import { lines } from "../../../src/views/markup.js";
import { qualityText } from "../../../src/views/overview.js";

const carries = z.tuple([shortId, shortId]);

export const apply = defineAction({
  name: "apply",
  carries,
  async run([id, previewId], { leagues, stamp, text }) {
    const league = await leagues.manage(id, (current) => applied(current, previewById(current, previewId), stamp));
    return inPlace(lines(`✅ ${titled(league, text.previews.applied)}`, `⚖️ ${qualityText(qualityOf(league), text)}`));
  },
});

export const discard = defineAction({
  name: "discard",
  carries,
  async run([id, previewId], { leagues, text }) {
    const league = await leagues.manage(
      id,
      (current) => previewById(current, previewId) && { ...current, preview: undefined },
    );
    return inPlace({ content: titled(league, text.previews.discarded), files: [] });
  },
});

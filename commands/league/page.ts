import { defineCommand } from "../../src/chat/command.js";
import type { LeagueContext } from "../../src/chat/context.js";
import { switchOption } from "../../src/chat/option.js";
import { privately, type Reply } from "../../src/chat/reply.js";
import { lines, strong } from "../../src/views/chat/parts/markup.js";
import { fileName } from "../../src/views/files/downloads.js";
import { newPageKey } from "../../src/web/address.js";
import { leagueOption } from "../common/options.js";
import { withFile } from "../common/replies.js";

async function endPage({ league, leagues, text }: LeagueContext): Promise<Reply> {
  if (!league.pageKey) return privately(text.page.notPublished(strong(league.name)));
  // The league is written twice, so that its backup loses the address too.
  for (const _ of ["document", "previous copy"])
    await leagues.change(league.id, (current) => ({ ...current, pageKey: undefined }));
  return privately(text.page.ended(strong(league.name)));
}

/** Undo knows nothing of a page, so it can neither end an address nor bring one back. */
export const page = defineCommand({
  name: "league page",
  access: "organiser",
  description: { en: "Publish a league on the web", de: "Eine Liga im Web zeigen" },
  options: {
    league: leagueOption,
    off: switchOption({ en: "End its address for good", de: "Adresse für immer beenden" }),
  },
  async run({ off }, context) {
    if (off) return endPage(context);
    const { league, leagues, pages, now, text } = context;
    if (league.draft) {
      const { standalonePage } = await import("../../src/views/page/standalone.js");
      return withFile(text.drafts.noPage, fileName(league.name, ".html"), await standalonePage(league, now));
    }
    if (!pages) return privately(`❌ ${text.page.noServer}`);
    const { pageKey } = await leagues.changeWithOutcome(league.id, (current) => {
      const pageKey = current.pageKey ?? newPageKey();
      return { pageKey, league: current.pageKey ? current : { ...current, pageKey } };
    });
    return privately(
      lines(await pages.addressOf(pageKey), text.page.published(strong(league.name)), text.page.publishedHint),
    );
  },
});

import { MAX_FILE_BYTES } from "../../src/base/limits.js";
import { defineCommand } from "../../src/chat/command.js";
import { choiceOption } from "../../src/chat/option.js";
import { writeExport } from "../../src/formats/export.js";
import { fileName, fixturesCsv, standingsCsv } from "../../src/views/downloads.js";
import { strong } from "../../src/views/markup.js";
import { tableOfLeague } from "../../src/views/table.js";
import { leagueOption } from "../common/options.js";
import { withFile } from "../common/replies.js";

export const exportLeague = defineCommand({
  name: "league export",
  description: { en: "Download a league", de: "Eine Liga herunterladen" },
  options: {
    league: leagueOption,
    what: choiceOption(
      { en: "Which file", de: "Welche Datei" },
      {
        en: { everything: "Everything (JSON)", fixtures: "Fixtures (CSV)", standings: "Standings (CSV)" },
        de: { everything: "Alles (JSON)", fixtures: "Spielplan (CSV)", standings: "Tabelle (CSV)" },
      },
    ),
  },
  async run({ league: name, what = "everything" }, { leagues, text }) {
    const league = await leagues.organised(name);
    const said = text.league.exported(strong(league.name));
    if (what === "everything") {
      const json = writeExport(league);
      const hint = Buffer.byteLength(json) > MAX_FILE_BYTES ? text.league.exportTooLarge : text.league.importHint;
      return withFile(`${said} ${hint}`, fileName(league.name, ".json"), json);
    }
    const csv =
      what === "fixtures"
        ? await fixturesCsv(league, text.language)
        : standingsCsv(tableOfLeague(league), text.language);
    return withFile(said, fileName(league.name, `-${what}.csv`), csv);
  },
});

import { MAX_EXPORT_BYTES } from "../../src/base/limits.js";
import { refusal } from "../../src/base/request-problems.js";
import { defineCommand } from "../../src/chat/command.js";
import { choiceOption } from "../../src/chat/option.js";
import { writeExport } from "../../src/formats/export.js";
import { writeTrf } from "../../src/formats/out/trf.js";
import { refusal as leagueRefusal } from "../../src/league/model/problems.js";
import { isCup, swissOf } from "../../src/league/model/stage.js";
import { findDivision } from "../../src/league/stages/divisions.js";
import { reportSwiss } from "../../src/league/systems/swiss/exporting.js";
import { requirePlaceName } from "../../src/league/venues/venues.js";
import { strong } from "../../src/views/chat/parts/markup.js";
import { MAX_UPLOAD_BYTES } from "../../src/views/chat/parts/message.js";
import { tablesForExport } from "../../src/views/describe/league-tables.js";
import { fileName, fixturesCsv, placesCsv, playersCsv, standingsCsv } from "../../src/views/files/downloads.js";
import { divisionOption, leagueOption } from "../common/options.js";
import { withFile } from "../common/replies.js";
import { venueOption } from "../common/venues.js";

export const exportLeague = defineCommand({
  name: "league export",
  access: "organiser",
  description: { en: "Download a league", de: "Eine Liga herunterladen" },
  options: {
    league: leagueOption,
    what: choiceOption(
      { en: "Which file", de: "Welche Datei" },
      {
        en: {
          everything: "Everything (JSON)",
          fixtures: "Fixtures (CSV)",
          standings: "Standings (CSV)",
          players: "Players (CSV)",
          page: "Page (HTML)",
          trf: "Swiss (TRF)",
        },
        de: {
          everything: "Alles (JSON)",
          fixtures: "Spielplan (CSV)",
          standings: "Tabelle (CSV)",
          players: "Spieler (CSV)",
          page: "Seite (HTML)",
          trf: "Schweizer (TRF)",
        },
      },
    ),
    division: divisionOption("organise"),
    venue: venueOption("organise"),
  },
  async run({ venue, what = venue ? "fixtures" : "everything", division: typed }, { league, now, text }) {
    const said = text.league.exported(strong(league.name));
    if (typed && !["fixtures", "standings", "players"].includes(what))
      throw refusal("unusedOption", { option: "division" });
    if (venue && what !== "fixtures") throw refusal("unusedOption", { option: "venue" });
    if (what === "page") {
      const { standalonePage } = await import("../../src/views/page/standalone.js");
      return withFile(
        `${said} ${text.page.exported}`,
        fileName(league.name, ".html"),
        await standalonePage(league, now),
      );
    }
    if (what === "trf") {
      if (!swissOf(league)) throw leagueRefusal("trfOutsideSwiss");
      if (league.scoring.points.forScore || league.scoring.bonus) throw leagueRefusal("trfLacksPoints");
      return withFile(`${said} ${text.swiss.exported}`, fileName(league.name, ".trf"), writeTrf(reportSwiss(league)));
    }
    if (what === "everything") {
      const { data, ending, size } = await writeExport(league, MAX_UPLOAD_BYTES);
      const hint =
        size > MAX_EXPORT_BYTES ? text.league.exportTooLarge(MAX_EXPORT_BYTES / 2 ** 20) : text.league.importHint;
      return withFile(`${said} ${hint}`, fileName(league.name, ending), data);
    }
    const division = typed ? findDivision(league, typed) : undefined;
    if (what === "players")
      return withFile(said, fileName(league.name, "-players.csv"), playersCsv(league, text.language, division));
    const place = venue && requirePlaceName(league, venue);
    const csv =
      what === "fixtures"
        ? await fixturesCsv(league, text.language, division, place)
        : isCup(league)
          ? placesCsv(league, text.language)
          : standingsCsv(
              tablesForExport(league, text).filter((_, index) => (division ?? index) === index),
              text.language,
            );
    return withFile(said, fileName(`${league.name} ${place ?? ""}`, `-${what}.csv`), csv);
  },
});

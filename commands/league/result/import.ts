import { giveWay } from "../../../src/base/give-way.js";
import { defineCommand } from "../../../src/chat/command.js";
import { fileOption, required, textOption } from "../../../src/chat/option.js";
import { privately } from "../../../src/chat/reply.js";
import { checkFileSize } from "../../../src/formats/files/decode.js";
import { resultRowsOf } from "../../../src/formats/files/games/result-rows.js";
import { readUpload } from "../../../src/formats/files/read-upload.js";
import { requireStarted } from "../../../src/league/model/fixtures.js";
import { refusal } from "../../../src/league/model/problems.js";
import { isCup } from "../../../src/league/model/stage.js";
import { listGameDays, listResults, previewResults } from "../../../src/league/results/importing.js";
import { lines, literal } from "../../../src/views/chat/parts/markup.js";
import { resultImportView } from "../../../src/views/chat/result-import.js";
import { doubtLines } from "../../../src/views/describe/import-doubts.js";
import { importLines } from "../../../src/views/describe/import-report.js";
import { leagueOption } from "../../common/options.js";
import { keepPreview, replacementWarning } from "../../common/previews.js";

export const importResults = defineCommand({
  name: "league result import",
  access: "organiser",
  description: { en: "Enter many results from a file", de: "Viele Ergebnisse aus einer Datei eintragen" },
  options: {
    file: required(fileOption({ en: "Games with their scores", de: "Spiele mit Ergebnissen" })),
    columns: textOption({ en: "As home=Team A, away=Team B", de: "Etwa home=Team A, away=Team B" }, { max: 1000 }),
    league: leagueOption,
  },
  async run({ file, columns }, context) {
    const { league, directory, now, text } = context;
    requireStarted(league);
    checkFileSize(file.size);
    const content = await readUpload(await directory.read(file), {
      columns,
      scoring: league.scoring,
      purpose: isCup(league) ? "cup" : "results",
      now,
      timezone: league.calendar.timezone,
      gameDays: listGameDays(league),
    });
    const rows = resultRowsOf(content);
    if (rows.length === 0) throw refusal("noResultsInFile");
    await giveWay();
    const list = listResults(league, rows, now);
    await giveWay();
    const preview = list.fresh.length + list.differing.length > 0 ? previewResults(league, list) : undefined;
    if (preview) await keepPreview(preview, context);
    // The file's divisions and play-offs shape nothing here.
    const { playoff: _, ...rowsPassedOver } = content.report.rows;
    const notes = importLines({ ...content.report, divisions: [], rows: rowsPassedOver }, text.language, literal);
    const replaced = preview ? replacementWarning(preview, context) : [];
    const view = resultImportView(league, list, preview, [...notes, ...replaced], now, text);
    return privately({ ...view, content: lines(...doubtLines(content.report, text.language, literal), view.content) });
  },
});

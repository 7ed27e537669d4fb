import { refusal } from "../../src/base/request-problems.js";
import { defineCommand } from "../../src/chat/command.js";
import { fileOption, MAX_OPTION_LENGTH, required, textOption } from "../../src/chat/option.js";
import { checkFileSize } from "../../src/formats/files/decode.js";
import { readFileContent } from "../../src/formats/files/read-file.js";
import { readTeamList } from "../../src/formats/typed/team-list.js";
import { fitting, literal } from "../../src/views/markup.js";
import { withMentions } from "../common/entries.js";
import { launchReply } from "../common/launch.js";
import { presetOption, settingOptions } from "../common/options.js";
import { founded } from "./founding.js";

export const create = defineCommand({
  name: "league create",
  description: { en: "Plan a new league", de: "Eine neue Liga planen" },
  options: {
    name: required(textOption({ en: "The league's name", de: "Name der Liga" })),
    teams: textOption(
      {
        en: "Reds, Blues or @Ann @Bo. Leave out to open a sign-up",
        de: "Rot, Blau oder @Ann @Bo. Ohne Angabe gibt es eine Anmeldung",
      },
      { max: MAX_OPTION_LENGTH },
    ),
    ...settingOptions,
    scoring: presetOption,
    file: fileOption({
      en: "Teams, fixtures, a league file or an export",
      de: "Teams, Spielplan, Ligadatei oder Export",
    }),
  },
  async run({ teams, file, ...settings }, context) {
    const { directory, leagues } = context;
    if (teams !== undefined && file) throw refusal("teamsAndFile");
    if (file) checkFileSize(file.size);
    const typed =
      teams === undefined
        ? undefined
        : { teams: readTeamList(await withMentions(teams, directory)), rules: [], played: [] };
    const content = file
      ? readFileContent(await directory.read(file))
      : typed && { kind: "league" as const, league: typed };

    const founding = await founded(content, settings, context);
    if (!("league" in founding)) return founding;
    const { assumedZone, unknownMembers = [] } = founding;
    const league = await leagues.create(founding.league);
    return launchReply(league, context, (text) => [
      ...(assumedZone ? [`🌍 ${text.league.assumedZone(league.calendar.timezone)}`] : []),
      ...(unknownMembers.length
        ? [`⚠️ ${text.league.unknownMembers(fitting(unknownMembers.map(literal), 150, ", ", text.common.more))}`]
        : []),
      ...(league.organiserRoleId ? [text.changes.roleNeedsAccess] : []),
    ]);
  },
});

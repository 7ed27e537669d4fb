import { nameKey } from "../../src/base/names.js";
import { defineCommand } from "../../src/chat/command.js";
import type { Directory } from "../../src/chat/context.js";
import { nameFrom, withMentions } from "../../src/chat/entries.js";
import { MAX_OPTION_LENGTH, required, textOption } from "../../src/chat/option.js";
import { privately } from "../../src/chat/reply.js";
import { readTeam } from "../../src/formats/typed/team-list.js";
import { appointReferees } from "../../src/league/day/appointing.js";
import { refusal } from "../../src/league/day/problems.js";
import { MAX_REFEREES, type Referees } from "../../src/league/model/season.js";
import { refereesView } from "../../src/views/chat/day.js";
import { leagueOption } from "../common/options.js";

const PLAYERS = /^(?:the )?(?:players?|teams?|spieler(?:innen)?|mannschaften)$/;
const NOBODY = /^(?:off|none|nobody|no|aus|keine?r?|niemand)$/;

async function readReferees(typed: string, directory: Directory): Promise<Referees | undefined> {
  if (PLAYERS.test(nameKey(typed))) return "players";
  if (NOBODY.test(nameKey(typed))) return undefined;
  const { name, members, roleId } = readTeam(
    (await withMentions(typed, directory)).replace(/[,;&+]\s|[,;]| (?:and|und) /g, " "),
  );
  if (name || roleId || members.length === 0) throw refusal("badReferees", { typed: name ?? typed });
  const ids = [...new Set(members)];
  if (ids.length > MAX_REFEREES) throw refusal("tooManyReferees", { limit: MAX_REFEREES });
  return Promise.all(
    ids.map(async (member) => ({ member, name: nameFrom(await directory.memberName(member), member) })),
  );
}

export const referees = defineCommand({
  name: "day referees",
  access: "organiser",
  description: { en: "Give each game a referee", de: "Jedem Spiel einen Schiedsrichter geben" },
  options: {
    who: required(
      textOption(
        {
          en: "Members, as @Ann @Bo; or players, for those who are not playing; or off",
          de: "Mitglieder, etwa @Ann @Bo; oder Spieler, für alle, die gerade nicht spielen; oder aus",
        },
        { max: MAX_OPTION_LENGTH },
      ),
    ),
    league: leagueOption,
  },
  async run({ who }, { league: before, leagues, directory, solvers, now, text }) {
    const named = await readReferees(who, directory);
    const league = await leagues.organisePrepared(
      before,
      await appointReferees(before, named, solvers.place, now),
      "settings",
    );
    return privately(refereesView(before, league, now, text));
  },
});

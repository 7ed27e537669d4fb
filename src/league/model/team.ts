import { z } from "zod";
import { MAX_MEMBERS_PER_TEAM } from "../../base/limits.js";
import { localDateSchema, localTimeSchema, weekdaySchema } from "../../calendar/calendar.js";
import { nameSchema, snowflake, teamIdSchema, venueIdSchema } from "./primitives.js";

/** Every day of two years. */
export const MAX_TEAM_DATES = 750;

const members = z.array(snowflake).max(MAX_MEMBERS_PER_TEAM);
const dates = z.array(localDateSchema).max(MAX_TEAM_DATES).optional();

export const teamSchema = z.object({
  id: teamIdSchema,
  name: nameSchema,
  members,
  roleId: snowflake.optional(),
  /** What that role was called when it was linked. A team of the same name need not be named twice. */
  roleName: nameSchema.optional(),
  /** Where it hosts. */
  venueId: venueIdSchema.optional(),
  /** The members whose names the bot made this one from. */
  namedAfter: members.optional(),
  /** The member who signed it up. Missing where an organiser entered it. */
  enteredBy: snowflake.optional(),
  /** Its index among the season's divisions or groups. */
  division: z.int().min(0).optional(),
  /** Without a time, it hosts at the league's. */
  homeNight: z.object({ weekday: weekdaySchema, time: localTimeSchema.optional() }).optional(),
  homeDates: dates,
  unavailable: dates,
  /** It has left. Its results are `kept` or `annulled`, or it left `afterwards`, when the season was over. */
  withdrawn: z.enum(["kept", "annulled", "afterwards"]).optional(),
});
export type Team = z.infer<typeof teamSchema>;

/** One member who plays under their own name. */
export const isPersonal = ({ members, roleId, namedAfter }: Team): boolean =>
  !roleId && members.length === 1 && namedAfter?.length === 1 && namedAfter[0] === members[0];

/** Only a team that stayed to the end of the season can hold a title. */
export const hasStayed = ({ withdrawn }: Team): boolean => !withdrawn || withdrawn === "afterwards";

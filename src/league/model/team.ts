import { z } from "zod";
import { MAX_MEMBERS_PER_TEAM } from "../../base/limits.js";
import { localDateSchema, localTimeSchema, weekdaySchema } from "../../calendar/calendar.js";
import { nameSchema, snowflake, teamIdSchema, venueIdSchema } from "./primitives.js";
import { recordKeySchema } from "./records.js";

/** Every day of two years. */
export const MAX_TEAM_DATES = 750;

/** A report file has four digits for it. */
export const MAX_RATING = 9999;

const members = z.array(snowflake).max(MAX_MEMBERS_PER_TEAM);
const dates = z.array(localDateSchema).max(MAX_TEAM_DATES).optional();

export const teamSchema = z.object({
  id: teamIdSchema,
  name: nameSchema,
  /** The first is the captain. */
  members,
  /** The members whom the captain has asked in, and who have not answered. */
  invited: members.optional(),
  /** A member claimed the team for themselves, which does not entitle anybody to withdraw it. */
  isClaimed: z.literal(true).optional(),
  roleId: snowflake.optional(),
  /** The role's name when it was linked. A post need not repeat the name of a team that is called the same. */
  roleName: nameSchema.optional(),
  /** Where the team hosts. */
  venueId: venueIdSchema.optional(),
  /** The members whose names make up the team's name. */
  namedAfter: members.optional(),
  /** The member who signed the team up. Missing where an organiser entered the team. */
  enteredBy: snowflake.optional(),
  /** An index into the season's divisions or groups. */
  division: z.int().min(0).optional(),
  /** Without a time, the team hosts at the league's time. */
  homeNight: z.object({ weekday: weekdaySchema, time: localTimeSchema.optional() }).optional(),
  /** Seeds a Swiss. */
  rating: z.number().positive().max(MAX_RATING).optional(),
  /** Its record in the earlier seasons, whatever it is called now. */
  recordKey: recordKeySchema.optional(),
  homeDates: dates,
  unavailable: dates,
  /** The results of a team that has left are `kept` or `annulled`. `afterwards` means that the season was over. */
  withdrawn: z.enum(["kept", "annulled", "afterwards"]).optional(),
});
export type Team = z.infer<typeof teamSchema>;

/** One member who plays under their own name. */
export const isPersonal = ({ members, roleId, namedAfter }: Team): boolean =>
  !roleId && members.length === 1 && namedAfter?.length === 1 && namedAfter[0] === members[0];

/** Only a team that stayed to the end of the season can hold a title. */
export const hasStayed = ({ withdrawn }: Team): boolean => !withdrawn || withdrawn === "afterwards";

export const captainOf = ({ members }: Team): string | undefined => members[0];

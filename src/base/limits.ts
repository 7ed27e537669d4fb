/** A round of this size still fits a handful of messages, and its season one document. */
export const MAX_TEAMS_IN_DISCORD = 128;
/** Four legs of this size are eight million games. */
export const MAX_TEAMS_ON_COMMAND_LINE = 2048;
export const MAX_LEAGUES_PER_SERVER = 100;
export const MAX_LEGS = 4;
/** Leaves room for two names in one of Discord's 100-character choices. */
export const MAX_NAME_LENGTH = 64;
/** Both sides of a game must be pinged in one message of 2,000 characters. */
export const MAX_MEMBERS_PER_TEAM = 25;
export const MAX_FILE_BYTES = 5 * 1024 * 1024;
/** The largest league has 17 MB once both sides have reported each of its games. */
export const MAX_EXPORT_BYTES = 32 * 1024 * 1024;
/** Four of the largest divisions that take rules. With more, a search does not get round to each within ten seconds. */
export const MAX_TEAMS_WITH_RULES = 128;

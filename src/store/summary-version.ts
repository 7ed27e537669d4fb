import { FORMAT_VERSION } from "../league/model/league.js";

/** Raise this when `summaryOf` or `dueAt` gives another answer for the same document. A new format counts by itself. */
const SUMMARY_RULES = 2;

/** Stored beside each summary, so that one from an older build is made again instead of trusted. */
export const SUMMARY_VERSION = FORMAT_VERSION * 1000 + SUMMARY_RULES;

// The time that the bot goes by: the host's while Discord agrees with it, and otherwise Discord's.
import type { Log } from "../base/log.js";
import { DAY, HOUR, type Instant, MINUTE, SECOND } from "../base/time.js";

/** Discord dates its answers to the second, and one may be 15 seconds on its way. */
const TOLERANCE = MINUTE;
const JUMP = 10 * SECOND;

/** How far a clock is ahead of `performance.now()`, which never jumps. */
const leadOf = (time: Instant): number => time - performance.now();

function describeError(errorMs: number): string {
  const size = Math.abs(errorMs);
  const [unit, name] = size >= 2 * DAY ? [DAY, "days"] : size >= 2 * HOUR ? [HOUR, "hours"] : [MINUTE, "min"];
  return (
    `The host's clock is ${Math.round(size / unit)} ${name} ${errorMs > 0 ? "ahead of" : "behind"} Discord's. ` +
    "The bot goes by Discord's meanwhile. Set the clock, or turn on time synchronisation."
  );
}

export class DiscordClock {
  /** How far each clock was ahead of `performance.now()` when Discord last told the time. */
  private reading?: { discord: number; host: number };

  constructor(private readonly log: Log) {}

  /** After the host's clock has jumped, this runs on as before until Discord confirms the jump. */
  readonly now = (): Instant => {
    const host = Date.now();
    const discord = this.reading ? Math.round(this.reading.discord + performance.now()) : host;
    return Math.abs(host - discord) > TOLERANCE ? discord : host;
  };

  /** How far Discord's clock is ahead of `performance.now()`, once that is known. */
  get lead(): number | undefined {
    return this.reading?.discord;
  }

  /** The host's clock has jumped since the last reading: it was set, or the host has slept. */
  get needsReading(): boolean {
    return !this.reading || Math.abs(leadOf(Date.now()) - this.reading.host) > JUMP;
  }

  /** A sentence for the operator, while the host's clock is wrong. */
  get description(): string | undefined {
    const errorMs = this.reading ? this.reading.host - this.reading.discord : 0;
    return Math.abs(errorMs) > TOLERANCE ? describeError(errorMs) : undefined;
  }

  /** Takes the date of an answer that has just come from Discord. */
  read(time: Instant): void {
    const wasWrong = this.description !== undefined;
    this.reading = { discord: leadOf(time), host: leadOf(Date.now()) };
    const { description } = this;
    if (description && !wasWrong) this.log.warn({}, description);
    if (!description && wasWrong) this.log.info({}, "The host's clock agrees with Discord's again");
  }

  /** Accepts a jump of the host's clock if a gateway event agrees with it. One that disagrees may just be a replay. */
  confirm(eventTime: Instant): void {
    if (this.needsReading && Math.abs(eventTime - Date.now()) < JUMP) this.read(eventTime);
  }
}

import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

/** Dashboards know these two kinds of post by other names than the league does. */
const POST_LABELS: Record<string, string> = { announcement: "rounds", "matchday-moved": "round-moved" };

export class Metrics {
  readonly registry = new Registry();
  private readonly registers = [this.registry];

  readonly interactions = new Histogram({
    name: "matchday_interaction_seconds",
    help: "From an interaction's arrival to its reply",
    labelNames: ["kind", "outcome"],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 1, 3, 10],
    registers: this.registers,
  });
  private readonly posts = new Counter({
    name: "matchday_posts_total",
    help: "Posts delivered",
    labelNames: ["kind"],
    registers: this.registers,
  });
  readonly postFailures = new Counter({
    name: "matchday_post_failures_total",
    help: "Failed attempts to post",
    labelNames: ["reason"],
    registers: this.registers,
  });
  readonly leagueReads = new Counter({
    name: "matchday_league_reads_total",
    help: "League documents read from the store",
    registers: this.registers,
  });
  readonly sweeps = new Counter({
    name: "matchday_sweeps_total",
    help: "Completed looks for due posts",
    registers: this.registers,
  });
  readonly connected = new Gauge({
    name: "matchday_gateway_connected",
    help: "1 while every shard is connected",
    registers: this.registers,
  });

  countPost(kind: string): void {
    this.posts.inc({ kind: POST_LABELS[kind] ?? kind });
  }

  withProcessMetrics(): this {
    collectDefaultMetrics({ register: this.registry });
    return this;
  }
}

import { randomBytes } from "node:crypto";
import pg from "pg";
import { onTestFinished } from "vitest";

/** A server on loopback that tests may create databases in. */
export const DATABASE_SERVER = process.env.TEST_DATABASE_URL;

export async function sql(url, text, ...values) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

/** The address of an empty database that goes when the test ends. */
export async function scratchDatabase() {
  const name = `matchday_test_${randomBytes(6).toString("hex")}`;
  await sql(DATABASE_SERVER, `CREATE DATABASE ${name}`);
  onTestFinished(() => sql(DATABASE_SERVER, `DROP DATABASE ${name} WITH (FORCE)`).then(() => undefined));
  return Object.assign(new URL(DATABASE_SERVER), { pathname: name }).href;
}

// A hosted database with a certificate authority of its own: each failure's advice, and that following it works.
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { TLSSocket } from "node:tls";
import { describe, expect, onTestFinished, test } from "vitest";
import { openStore } from "../../bin/stores.js";
import { freePort, matchday } from "../support/built-program.js";
import { DATABASE_SERVER, scratchDatabase } from "../support/database.js";
import { recordingLog, scratchFolder } from "../support/scratch.js";

const PASSWORD = "tangerine-otter";
const hasOpenssl = spawnSync("openssl", ["version"]).status === 0;

function makeCertificate(folder, name, ...options) {
  const files = ["-keyout", `${name}.key`, "-out", `${name}.pem`, "-subj", `/CN=${name}`];
  const key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes"];
  execFileSync("openssl", ["req", "-x509", ...key, ...files, ...options], { cwd: folder, stdio: "ignore" });
  return join(folder, `${name}.pem`);
}

/** Speaks PostgreSQL's TLS on loopback, and hands the rest to the database at `behind`. */
async function hostedDatabase(behind, hostName = "IP:127.0.0.1,DNS:localhost") {
  const folder = scratchFolder();
  const [authority, stranger] = ["authority", "stranger"].map((name) => makeCertificate(folder, name));
  const signed = ["-CA", "authority.pem", "-CAkey", "authority.key", "-addext", `subjectAltName=${hostName}`];
  const cert = readFileSync(makeCertificate(folder, "server", ...signed));
  const key = readFileSync(join(folder, "server.key"));
  const url = new URL(behind ?? "postgres://club@127.0.0.1/leagues");
  const [host, port] = [url.hostname, Number(url.port || 5432)];
  const server = createServer((socket) =>
    socket.once("data", () => {
      socket.write("S");
      const secure = new TLSSocket(socket, { isServer: true, cert, key }).on("error", () => undefined);
      if (behind) secure.pipe(connect(port, host).on("error", () => secure.destroy())).pipe(secure);
    }),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  Object.assign(url, { hostname: "127.0.0.1", port: server.address().port, password: url.password || PASSWORD });
  return { url: url.href, authority, stranger };
}

const attempt = (DATABASE_URL) =>
  openStore({ DATABASE_URL }, recordingLog()).then(
    (store) => store.close().then(() => "works"),
    ({ message }) => message,
  );

describe.skipIf(!hasOpenssl)("a database with its own certificate authority", () => {
  test("stops the bot with advice, and without the password", async () => {
    const { url } = await hostedDatabase();
    const env = { DATABASE_URL: `${url}?sslmode=require`, DATA_DIR: scratchFolder(), LOG_LEVEL: "trace" };
    const { code, stdout, stderr } = await matchday(["copy", "--to", "postgres"], { env });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/sslrootcert=.*sslmode=no-verify/)]);
    expect(stdout + stderr).not.toContain(PASSWORD);
  });

  test("is refused with a wrong file or under a wrong name", async () => {
    const { url, authority, stranger } = await hostedDatabase(undefined, "DNS:elsewhere.invalid");
    const withFile = (file) => attempt(`${url}?sslmode=verify-full&sslrootcert=${file}`);
    expect(await withFile(stranger)).toContain("does not hold this server's certificate authority");
    expect(await withFile(`${authority}.missing`)).toContain("full path of a readable file");
    expect(await withFile(authority)).toContain("sslmode=verify-ca&uselibpqcompat=true");
  });

  test.skipIf(!DATABASE_SERVER)("works after each piece of advice", async () => {
    const database = await scratchDatabase();
    const [named, misnamed] = [await hostedDatabase(database), await hostedDatabase(database, "DNS:elsewhere.invalid")];
    for (const url of [
      `${named.url}?sslmode=require&sslrootcert=${named.authority}`,
      `${named.url}?sslmode=no-verify`,
      `${misnamed.url}?sslmode=verify-ca&uselibpqcompat=true&sslrootcert=${misnamed.authority}`,
    ])
      expect(await attempt(url)).toBe("works");
  });
});

test("a password that is taken for a part of the address is not quoted", async () => {
  const port = await freePort();
  const message = await attempt(`postgres://127.0.0.1:${port}/${PASSWORD}@127.0.0.1/leagues`);
  expect(message).toContain("write / as %2F");
  expect(message).not.toMatch(new RegExp(`${port}|${PASSWORD}`));
  expect(await attempt(`postgres://127.0.0.1:${port}/leagues?user=club@home`)).toContain("ECONNREFUSED");
});

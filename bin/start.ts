import { readSettings } from "./settings.js";

const NO_TOKEN = `No DISCORD_TOKEN is set, so this is the sandbox. For the real bot, create an application at
https://discord.com/developers/applications, copy its token from Bot → Reset Token, and put
DISCORD_TOKEN=… into a file named .env. docs/setup.md has every step.
`;

export async function start(): Promise<void> {
  const settings = readSettings();
  if (settings.DISCORD_TOKEN) return (await import("./serve.js")).serve(settings, settings.DISCORD_TOKEN);
  console.error(NO_TOKEN);
  return (await import("./sandbox.js")).sandbox({});
}

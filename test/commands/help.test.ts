// What /help tells organisers to type must work as it stands.
import { describe, expect, test } from "vitest";
import { MAX_CONTENT } from "../../src/views/chat/parts/message.js";
import { memberText } from "../../src/views/text/members.js";
import { openTerminal } from "../sandbox/terminal.js";

describe.each([
  { language: "en", teams: "Blues @Bo, Reds @Ann", hall: "Town Hall" },
  { language: "de", teams: "Blau @Bo, Rot @Ann", hall: "Stadthalle" },
])("/help in $language", ({ language, teams, hall }) => {
  const { help } = memberText[language];
  const [, , forOrganisers] = help.split("\n### ");
  const examples = [...forOrganisers.matchAll(/`(\/[^`]+:[^`]+)`/g)].map(([, line]) => line);

  test("fits one message", () => {
    expect(help.length).toBeLessThanOrEqual(MAX_CONTENT);
  });

  test.each(examples)("%s works on a playing day", async (line) => {
    const terminal = await openTerminal({ language });
    await terminal.type(
      `/league create name:Cup teams:${teams}, Greens, Whites, Golds days:tue time:19:30`,
      `/venue set name:${hall}`,
      "jump",
    );
    await terminal.type(line);
    expect(terminal.shown).not.toContain("❌");
  });
});

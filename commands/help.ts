import { defineCommand } from "../src/chat/command.js";
import { privately } from "../src/chat/reply.js";

export const help = defineCommand({
  name: "help",
  description: { en: "What Matchday can do", de: "Was Matchday kann" },
  options: {},
  run: async (_, { text }) => privately(text.members.help),
});

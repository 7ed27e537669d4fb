import { defineServerCommand } from "../src/chat/command.js";
import { privately } from "../src/chat/reply.js";

export const help = defineServerCommand({
  name: "help",
  access: "anyone",
  description: { en: "What Matchday can do", de: "Was Matchday kann" },
  options: {},
  run: async (_, { text }) => privately(text.members.help),
});

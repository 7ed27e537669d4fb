import { carriesNothing, defineServerAction } from "../../src/chat/command.js";
import { inPlace } from "../../src/chat/reply.js";
import { actionId, type Message } from "../../src/views/chat/parts/message.js";
import type { Text } from "../../src/views/text/index.js";

export function confirmation(question: string, id: string, label: string, text: Text): Message {
  return {
    content: question,
    buttons: [
      { id, label, style: "danger" },
      { id: actionId("cancel"), label: text.common.cancel },
    ],
  };
}

export const cancel = defineServerAction({
  name: "cancel",
  access: "anyone",
  carries: carriesNothing,
  run: async (_, { text }) => inPlace(text.common.cancelled),
});

// One interaction's answers, up to the one that a user would take as final.
import { BOT } from "./world.js";

const [MESSAGE, DEFERRED, DEFERRED_UPDATE, UPDATE, CHOICES, MODAL] = [4, 5, 6, 7, 8, 9];
const IS_INTERIM = /^(⏳|Done\.$|Erledigt\.$)/;

/** A message as tests read it. */
export function seen(message) {
  const components = (message.components ?? []).flatMap((row) => row.components);
  return {
    message,
    text: [message.content, ...(message.embeds ?? []).map((embed) => embed.description)].join("\n"),
    isPrivate: message.flags === 64,
    pinged: message.pinged,
    buttons: components.filter(({ options }) => !options),
    selects: components.filter(({ options }) => options),
    files: message.files ?? [],
  };
}

export class Interaction {
  sentAt = performance.now();
  acknowledged = false;
  interim = [];
  answer = new Promise((resolve) => {
    this.resolve = resolve;
  });

  constructor(
    private world,
    readonly channel,
    private original,
  ) {
    this.hasMessage = original !== undefined;
  }

  acknowledge(type, data, files) {
    this.acknowledged = true;
    this.waited = performance.now() - this.sentAt;
    if (type === CHOICES) this.finish({ choices: data.choices });
    if (type === MODAL) this.finish({ form: data, openedFrom: this.original });
    if (type === UPDATE) this.editOriginal(data, files);
    if (type === DEFERRED || type === DEFERRED_UPDATE) this.interim.push("deferred");
    if (type === MESSAGE || type === DEFERRED) this.original = this.followUp(data, files);
  }

  /** What the member sees when the first answer comes too late. */
  fail() {
    this.resolve({ text: "The application did not respond", took: performance.now() - this.sentAt });
  }

  editOriginal(body, files) {
    Object.assign(this.original, body, body.attachments && { files });
    return this.show(this.original);
  }

  followUp(body, files) {
    return this.show(this.world.store(this.channel, body, { webhook_id: BOT.id, files }));
  }

  private show(message) {
    if (IS_INTERIM.test(message.content)) this.interim.push(message.content);
    else if (message.content) this.finish(seen(message));
    return message;
  }

  private finish(answer) {
    this.finished = true;
    this.resolve({ ...answer, interim: this.interim, waited: this.waited, took: performance.now() - this.sentAt });
  }
}

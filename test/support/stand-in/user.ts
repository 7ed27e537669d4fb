// A member at their keyboard.
import { Interaction } from "./interaction.js";
import { BOT } from "./world.js";

const [COMMAND, BUTTON, AUTOCOMPLETE, FORM] = [2, 3, 4, 5];
const [CHANNEL, ATTACHMENT] = [7, 11];

export class User {
  locale = "en-GB";
  roles = [];

  constructor(
    private discord,
    readonly guild,
    name,
    readonly managesServer = false,
  ) {
    this.id = discord.world.newId();
    this.channel = guild.general;
    this.user = { id: this.id, username: name.toLowerCase(), global_name: name };
    guild.members.push({ user: this.user });
  }

  toString() {
    return `<@${this.id}>`;
  }

  /** Only what the bot has registered can be typed. A Buffer is attached as a file. */
  run(path, values = {}, focused) {
    const [name, ...subcommands] = path.replace("/", "").split(" ");
    const resolved = { users: {}, channels: {}, attachments: {} };
    const optionsOf = (definition, [next, ...rest]) => {
      const find = (wanted) =>
        definition?.options.find((option) => option.name === wanted) ?? fail(`${path} has no ${wanted}`);
      if (next) return [{ name: next, type: find(next).type, options: optionsOf(find(next), rest) }];
      return Object.entries(values).map(([option, value]) => {
        const { type } = find(option);
        return {
          name: option,
          type,
          value: this.resolve(type, value, resolved),
          focused: option === focused || undefined,
        };
      });
    };
    const options = optionsOf(
      this.discord.commands.find((command) => command.name === name),
      subcommands,
    );
    const guild_id = this.discord.serverCommands.get(this.guild.id)?.length ? this.guild.id : undefined;
    return this.send(focused ? AUTOCOMPLETE : COMMAND, { id: BOT.id, type: 1, name, options, resolved, guild_id });
  }

  async suggestions(path, values, focused = Object.keys(values).at(-1)) {
    return (await this.run(path, values, focused)).choices;
  }

  press({ message, buttons }, label) {
    const button =
      buttons.find((candidate) => candidate.label.startsWith(label) && !candidate.disabled) ??
      fail(`no button ${label} in ${message.content}`);
    return this.send(BUTTON, { custom_id: button.custom_id, component_type: 2 }, message);
  }

  /** Picks options, by the start of their label or by value, in the select that offers the first of them. */
  choose({ message, selects }, ...wanted) {
    const optionIn = ({ options }, text) =>
      options.find(({ label, value }) => value === text || label.startsWith(text));
    const select =
      selects.find((one) => optionIn(one, wanted[0])) ?? fail(`no option ${wanted[0]} in ${message.content}`);
    if (wanted.length > select.max_values) fail(`only ${select.max_values} can be chosen`);
    const values = wanted.map((text) => optionIn(select, text)?.value ?? fail(`no option ${text}`));
    return this.send(BUTTON, { custom_id: select.custom_id, component_type: 3, values }, message);
  }

  /** A field without an answer keeps the text that it was filled with. */
  submit({ form, openedFrom }, answers = {}) {
    const components = form.components.map(({ component: { type, custom_id, value } }) => ({
      type: 18,
      component: {
        type,
        custom_id,
        ...(type === 4
          ? { value: answers[custom_id] ?? value }
          : { values: (answers[custom_id] ?? []).map(({ id }) => id) }),
      },
    }));
    return this.send(FORM, { custom_id: form.custom_id, components }, openedFrom);
  }

  private resolve(type, value, resolved) {
    if (type === ATTACHMENT) {
      const id = this.discord.world.newId();
      resolved.attachments[id] = { id, filename: "upload", size: value.length, url: this.discord.host(id, value) };
      return id;
    }
    const channel = type === CHANNEL && this.discord.world.channels.get(value);
    if (channel) resolved.channels[value] = this.seenChannel(channel);
    for (const [, id] of String(value).matchAll(/<@(\d+)>/g)) {
      const member = this.guild.members.find(({ user }) => user.id === id);
      if (member) resolved.users[id] = member.user;
    }
    return value;
  }

  private seenChannel(channel) {
    const { id, type, parent_id, thread_metadata } = channel;
    return { id, type, parent_id, thread_metadata, permissions: this.discord.world.permissionsOf(this, channel) };
  }

  private async send(type, data, message) {
    const { world, gateway, interactions } = this.discord;
    const id = world.newId();
    const interaction = new Interaction(world, this.channel, message);
    interactions.set(`t${id}`, interaction);
    gateway.dispatch(this.guild.id, "INTERACTION_CREATE", {
      ...{ id, application_id: BOT.id, token: `t${id}`, version: 1, type, data, locale: this.locale },
      ...{
        guild_id: this.guild.id,
        channel: this.seenChannel(this.channel),
        entitlements: [],
        authorizing_integration_owners: {},
      },
      member: {
        user: this.user,
        roles: this.roles.map((role) => role.id),
        permissions: world.permissionsOf(this, this.channel),
      },
      message: message && { id: message.id, channel_id: message.channel_id, author: BOT, flags: message.flags ?? 0 },
    });
    const answer = await interaction.answer;
    await this.discord.afterAnswer();
    return answer;
  }
}

function fail(reason) {
  throw new Error(reason);
}

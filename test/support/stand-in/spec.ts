// Validates requests against Discord's OpenAPI description, if DISCORD_SPEC names its file.
import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";

const spec = process.env.DISCORD_SPEC && JSON.parse(readFileSync(process.env.DISCORD_SPEC, "utf8"));
const formats = { snowflake: /^(0|[1-9]\d*)$/, nonce: true };
const ajv =
  spec &&
  new Ajv({ strict: false, logger: false, formats, inlineRefs: false, code: { optimize: false } }).addSchema(
    spec,
    "spec",
  );

// Paths with fewer parameters first, so that /members/search wins over /members/{user_id}.
const paths = Object.keys(spec?.paths ?? {})
  .sort((one, other) => one.split("{").length - other.split("{").length)
  .map((path) => ({ path, pattern: new RegExp(`^${path.replace(/\{\w+\}/g, "[^/]+")}$`) }));

/** Discord takes and returns these permissions as a string, where its description says integer. */
const asDescribed = (body) =>
  Array.isArray(body)
    ? body.map((command) => ({
        ...command,
        default_member_permissions: Number(command.default_member_permissions ?? 0),
      }))
    : body;

export function specFaults(method, url, body) {
  if (!spec) return [];
  const { path } = paths.find(({ pattern }) => pattern.test(url)) ?? {};
  const operation = spec.paths[path]?.[method.toLowerCase()];
  if (!operation) return ["the description has no such route"];
  if (!operation.requestBody) return [];
  const pointer = ["paths", path, method.toLowerCase(), "requestBody", "content", "application/json", "schema"];
  const validate = ajv.getSchema(
    `spec#/${pointer.map((step) => encodeURIComponent(step.replaceAll("/", "~1"))).join("/")}`,
  );
  return validate(asDescribed(body)) ? [] : [ajv.errorsText(validate.errors)];
}

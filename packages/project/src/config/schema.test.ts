// Generates config.schema.json from the type `Config`. With `--update`, Vitest writes the file instead of comparing it.
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { createGenerator } from "ts-json-schema-generator";
import { expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../../../..");
const SCHEMA_FILE = join(ROOT, "config.schema.json");

/** Rewrites the generator's output in the few keywords that `json-schema.ts` knows. */
const simplify = (schema) => {
  if ("const" in schema) return { description: schema.description, enum: [schema.const] };
  if (schema.enum) return { description: schema.description, enum: schema.enum };
  if (!schema.anyOf) return schema;
  // No union in the config has two members of one type, so the keywords of its members can stand side by side.
  const { anyOf, description } = schema;
  const members = anyOf.filter(({ type }) => type);
  const types = [...new Set(members.map(({ type }) => type))];
  return { ...Object.assign({}, ...members), description, type: types.length > 1 ? types : types[0] };
};

const simplifyAll = (schema) =>
  JSON.parse(JSON.stringify(schema), (_, value) => (value?.constructor === Object ? simplify(value) : value));

test("config.schema.json is what the type Config says", async () => {
  const generator = createGenerator({
    path: join(import.meta.dirname, "config.ts"),
    tsconfig: join(ROOT, "tsconfig.json"),
    expose: "none",
    topRef: false,
    sortProps: false,
    skipTypeCheck: true,
    functions: "hide",
  });
  const { $schema, definitions: _, ...schema } = simplifyAll(generator.createSchema("Config"));
  const { formats, types } = schema.properties;
  // A format is code, whose functions the generator leaves out, and it may have more than its type names.
  formats.items = { type: formats.items.type, required: [...formats.items.required, "read"] };
  // A schema without `anyOf` cannot say "a text or false". `validate.ts` refuses `true`.
  schema.properties.types = { description: types.description, type: ["string", "boolean"] };

  const json = JSON.stringify({ $schema, title: "Verbind's configuration", ...schema });
  const text = await format(json, { ...(await resolveConfig(SCHEMA_FILE)), filepath: SCHEMA_FILE });
  await expect(text).toMatchFileSnapshot(SCHEMA_FILE);
});

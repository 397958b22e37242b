import { nearest } from "../support/nearest.ts";

/** The part of JSON Schema that the config's schema uses. */
export interface JsonSchema {
  type?: string | string[];
  enum?: unknown[];
  pattern?: string;
  minimum?: number;
  maximum?: number;
  required?: string[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  additionalProperties?: boolean | JsonSchema;
}

export interface ConfigFault {
  path: string[];
  message: string;
}

const NAMES: Record<string, string> = {
  string: "a text",
  array: "a list",
  object: "an object",
  boolean: "true or false",
  number: "a number",
};

/** What is wrong with a value, in words for the person who wrote it. */
export const validate = (value: unknown, schema: JsonSchema, path: string[] = []): ConfigFault[] => {
  const fault = (message: string): ConfigFault[] => [
    { path, message: `${path.length ? `"${path.join(".")}"` : "the config"} ${message}` },
  ];
  const type = Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
  const types = [schema.type ?? type].flat();
  if (value === undefined) return [];
  if (!types.includes(type)) return fault(`must be ${types.map((name) => NAMES[name]).join(" or ")}`);
  if (schema.enum && !schema.enum.includes(value)) {
    const hint =
      typeof value === "string" && schema.enum[1]
        ? `; did you mean "${nearest(value, schema.enum.map(String))}"?`
        : "";
    return fault(`is ${JSON.stringify(value)}, and must be one of ${schema.enum.join(", ")}${hint}`);
  }
  if (typeof value === "string" && schema.pattern && !RegExp(schema.pattern).test(value))
    return fault(`must match ${schema.pattern}`);
  if (typeof value === "number" && value < (schema.minimum ?? -Infinity))
    return fault(`must be at least ${schema.minimum}`);
  if (typeof value === "number" && value > (schema.maximum ?? Infinity))
    return fault(`must be at most ${schema.maximum}`);
  if (Array.isArray(value))
    return value.flatMap((item, index) => validate(item, schema.items ?? {}, [...path, `${index}`]));
  if (type !== "object") return [];

  const { properties = {}, additionalProperties: others = true, required = [] } = schema;
  return [
    ...required.filter((name) => !(name in (value as object))).flatMap((name) => fault(`needs "${name}"`)),
    ...Object.entries(value as object).flatMap(([name, inner]) => {
      const rule = Object.hasOwn(properties, name) ? properties[name]! : others;
      if (rule !== false) return rule === true ? [] : validate(inner, rule, [...path, name]);
      const message = `unknown setting "${[...path, name].join(".")}"; did you mean "${nearest(name, Object.keys(properties))}"?`;
      return { path: [...path, name], message };
    }),
  ];
};

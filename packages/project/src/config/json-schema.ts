import { own } from "@verbind/core/internal";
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

/** A setting that is wrong. */
export interface ConfigFault {
  /** The names that lead to the setting. */
  path: string[];
  message: string;
}

const TYPE_NAMES: Record<string, string> = {
  string: "a text",
  array: "a list",
  object: "an object",
  boolean: "true or false",
  number: "a number",
};

const typeOf = (value: unknown): string => {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
};

const faultAt = (path: string[], complaint: string): ConfigFault => {
  const subject = path.length ? `"${path.join(".")}"` : "the config";
  return { path, message: `${subject} ${complaint}` };
};

/** What is wrong with a value itself, apart from its items or properties. */
const complaintAbout = (value: unknown, schema: JsonSchema): string | undefined => {
  const { type, enum: choices, pattern, minimum = -Infinity, maximum = Infinity } = schema;
  const types = [type ?? typeOf(value)].flat();
  if (!types.includes(typeOf(value))) return `must be ${types.map((name) => TYPE_NAMES[name]).join(" or ")}`;
  if (choices && !choices.includes(value)) {
    const complaint = `is ${JSON.stringify(value)}, and must be one of ${choices.join(", ")}`;
    if (typeof value !== "string" || choices.length < 2) return complaint;
    return `${complaint}; did you mean "${nearest(value, choices.map(String))}"?`;
  }
  if (typeof value === "string" && pattern && !RegExp(pattern).test(value)) return `must match ${pattern}`;
  if (typeof value === "number" && value < minimum) return `must be at least ${minimum}`;
  if (typeof value === "number" && value > maximum) return `must be at most ${maximum}`;
  return undefined;
};

const propertyFaults = (object: object, schema: JsonSchema, path: string[]): ConfigFault[] => {
  const { properties = {}, additionalProperties = true, required = [] } = schema;
  const faults = required.filter((name) => !(name in object)).map((name) => faultAt(path, `needs "${name}"`));
  for (const [name, value] of Object.entries(object)) {
    const inner = [...path, name];
    const rule: JsonSchema | boolean = own(properties, name) ?? additionalProperties;
    if (rule === false) {
      const guess = nearest(name, Object.keys(properties));
      faults.push({ path: inner, message: `unknown setting "${inner.join(".")}"; did you mean "${guess}"?` });
    } else if (rule !== true) faults.push(...schemaFaults(value, rule, inner));
  }
  return faults;
};

/** Where a value departs from a schema, in words for the person who wrote it. `undefined` counts as not set. */
export const schemaFaults = (value: unknown, schema: JsonSchema, path: string[] = []): ConfigFault[] => {
  if (value === undefined) return [];
  const complaint = complaintAbout(value, schema);
  if (complaint) return [faultAt(path, complaint)];
  if (Array.isArray(value))
    return value.flatMap((item, index) => schemaFaults(item, schema.items ?? {}, [...path, `${index}`]));
  return value && typeof value === "object" ? propertyFaults(value, schema, path) : [];
};

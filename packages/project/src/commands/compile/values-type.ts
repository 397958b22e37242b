// The TypeScript type of the values and tags that one key takes.
import { distinct } from "@verbind/core/internal";
import type { Syntax } from "@verbind/formats";
import { flatName } from "@verbind/formats/internal";
import { icuSignatureOf, piecesIn, signatureOf } from "../../message/signature.ts";
import { indexBy } from "../../support/maps.ts";

/** The types that the generated file declares for its values. The core has a `DateValue` too, and does not export it. */
export const VALUE_TYPES = `type DateValue = Date | number | bigint | string | { readonly [Symbol.toStringTag]: \`Temporal.\${string}\` };
type OtherCase = (string & {}) | number | bigint | boolean | null;
`;

/** Each object among the values triples the shapes that they can have. With more objects, those are not checked. */
const MAX_OBJECTS = 5;

/** A value that the caller must give. Its name may be a path, such as `user.name`. */
interface Field {
  name: string;
  type: string;
}

/** How a message uses one argument. A plain argument has the type `""`. */
interface ArgumentUse {
  types: Set<string>;
  labels: Set<string>;
}

const property = (name: string): string =>
  /^([a-z_$][\w$]*|0|[1-9]\d*)$/i.test(name) ? name : JSON.stringify(name);

const rootOf = (name: string): string => name.replace(/\..*/, "");

const objectType = (members: string[]): string => (members.length ? `{ ${members.join("; ")} }` : "{}");

const member = ({ name, type }: Field): string => `${property(name)}: ${type}`;

/** Where an argument is used in several ways, the strictest counts. */
const argumentType = ({ types, labels }: ArgumentUse, syntax: Syntax | undefined): string => {
  if (types.has("plural") || types.has("selectordinal") || types.has("number")) return "number | bigint";
  if (types.has("date") || types.has("time")) return "DateValue";
  // i18next's `list` takes a single value too.
  if (types.has("list")) return syntax === "i18next" ? "Iterable<unknown> | number" : "Iterable<unknown>";
  if (!types.has("select")) return `string | number | bigint | ${types.has("auto") ? "Date | " : ""}null`;
  const cases = [...labels].map((label) => JSON.stringify(label));
  return [...cases, "OtherCase", ...(types.has("") || types.has("auto") ? [] : ["undefined"])].join(" | ");
};

const usesIn = (message: string): Map<string, ArgumentUse> => {
  const uses = new Map<string, ArgumentUse>();
  for (const piece of piecesIn(message) ?? []) {
    if (piece.kind !== "argument" && piece.kind !== "choice") continue;
    const use = uses.get(piece.name) ?? { types: new Set(), labels: new Set() };
    uses.set(piece.name, use);
    use.types.add(piece.type ?? "");
    if (piece.type === "select") for (const label of piece.branches.keys()) use.labels.add(label);
  }
  return uses;
};

const byRoot = (fields: Field[]): Field[][] => [...indexBy(fields, ({ name }) => [rootOf(name)]).values()];

const isPath = ({ name }: Field): boolean => name.includes(".");

/** The member for fields that share a root. An index signature of `any` admits further properties, and instances. */
const nestedMember = (fields: Field[]): string => {
  const root = rootOf(fields[0]!.name);
  const inner = fields.filter(isPath).map(({ name, type }) => ({ name: name.slice(root.length + 1), type }));
  if (inner.length === 0) return member(fields[0]!);
  // The type of an array does not say which indexes it has.
  const members = byRoot(inner).map((group) => nestedMember(group).replace(/^(\d+):/, "$1?:"));
  return member({ name: root, type: objectType([...members, "[more: string]: any"]) });
};

/** The ways to give fields that share a root: `{ user: { name } }`, `{ user_name }` or `{ "user.name" }`. */
const shapesOf = (fields: Field[]): string => {
  const flat = new Map(fields.map(({ name, type }) => [flatName(name), type]));
  const shapes = [
    [nestedMember(fields)],
    [...flat].map(([name, type]) => member({ name, type })),
    fields.map(member),
  ];
  return `(${shapes.map(objectType).join(" | ")})`;
};

/** The properties under which a value may be given. */
const spellingsOf = (name: string): string[] => [rootOf(name), flatName(name), name];

/** A message with no ICU tag takes components of any name, and its HTML tags are there for completion. */
const tagsMember = (message: string, translations: string[]): string[] => {
  const tagsIn = (text: string): string[] => {
    const { tags = [], htmlTags = [] } = signatureOf(text) ?? {};
    return [...tags, ...htmlTags];
  };
  if (tagsIn(message).length === 0) return [];
  const icuTags = [...(icuSignatureOf(message)?.tags ?? [])];
  const names = distinct([...icuTags, ...[message, ...translations].flatMap(tagsIn)]);
  const types = names.map((name) => JSON.stringify(name));
  return [`$tags: ${[...types, ...(icuTags.length ? [] : ["(string & {})"])].join(" | ")}`];
};

/**
 * The type of a message's values. A value that only a translation uses is optional and of any type, so that a
 * translator's change cannot break the app's build. So is one that plain ICU takes for quoted text, as in `href='{url}'`.
 */
export const valuesType = (message: string, translations: string[], syntax: Syntax | undefined): string => {
  if (!piecesIn(message)) return "Record<string, any>";
  const uses = usesIn(message);
  const icuNames = icuSignatureOf(message)?.names ?? uses;
  const fields = [...uses]
    .filter(([name]) => icuNames.has(name))
    .map(([name, use]) => ({ name, type: argumentType(use, syntax) }));
  const groups = byRoot(fields);
  const plain = groups.filter((group) => !group.some(isPath)).flat();
  const allObjects = groups.filter((group) => group.some(isPath));
  const objects = allObjects.slice(0, MAX_OBJECTS);

  const required = new Set([...plain, ...objects.flat()].flatMap(({ name }) => spellingsOf(name)));
  const translated = translations.flatMap((text) => [...(signatureOf(text)?.names ?? [])]);
  const optional = distinct([...uses.keys(), ...translated].flatMap(spellingsOf))
    .filter((name) => !required.has(name))
    .map((name) => `${property(name)}?: unknown`);
  const members = [...plain.map(member), ...optional, ...tagsMember(message, translations)];
  const rest = members.length || !objects.length ? [objectType(members)] : [];
  return [...objects.map(shapesOf), ...rest].join(" & ");
};

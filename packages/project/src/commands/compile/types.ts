import { own } from "@verbind/core/internal";
import type { Entry } from "@verbind/formats";
import { piecesIn } from "../../message/faults.ts";
import type { Project } from "../../model/project.ts";
import { HEADER } from "../../support/generated.ts";

const MAX_COMMENT_LENGTH = 300;

const property = (name: string): string =>
  /^([a-z_$][\w$]*|0|[1-9]\d*)$/i.test(name) ? name : JSON.stringify(name);

/** A select's cases, and the truth values and numbers that stand for some of them. */
const casesOf = (labels: string[]): string[] => [
  ...labels.flatMap((label) => [JSON.stringify(label), ...(/^(0|[1-9]\d*)$/.test(label) ? [label] : [])]),
  ...(labels.some((label) => label === "true" || label === "false") ? ["boolean"] : []),
];

/** Where an argument is used in several ways, the strictest counts. */
const argumentType = (types: Set<string>, labels: Set<string>): string => {
  if (types.has("plural") || types.has("selectordinal") || types.has("number")) return "number";
  if (types.has("date") || types.has("time")) return "Date | number";
  return types.has("select") ? casesOf([...labels]).join(" | ") : "string | number";
};

/** The type of a message's values. */
const valuesType = (message: string): string => {
  const pieces = piecesIn(message);
  if (!pieces) return "Record<string, any>";
  const uses = new Map<string, { types: Set<string>; labels: Set<string> }>();
  const tags = new Set<string>();
  for (const piece of pieces) {
    if (piece.kind === "tag") tags.add(JSON.stringify(piece.name));
    if (piece.kind !== "argument" && piece.kind !== "choice") continue;
    const use = uses.get(piece.name) ?? { types: new Set(), labels: new Set() };
    uses.set(piece.name, use);
    use.types.add(piece.type ?? "");
    if (piece.type === "select") for (const label of piece.branches.keys()) use.labels.add(label);
  }
  const fields = [...uses].map(
    ([name, { types, labels }]) => `${property(name)}: ${argumentType(types, labels)}`,
  );
  if (tags.size) fields.push(`$tags: ${[...tags].join(" | ")}`);
  return fields.length ? `{ ${fields.join("; ")} }` : "{}";
};

/** What an editor shows for a key. */
const comment = (message: string, entry: Entry | undefined): string => {
  const text = [message, ...(entry?.notes ?? [])].join(" — ").replace(/[\s\p{Cc}]+/gu, " ");
  return `/** ${[...text.slice(0, 2 * MAX_COMMENT_LENGTH)]
    .slice(0, MAX_COMMENT_LENGTH)
    .join("")
    .replaceAll("*/", "*\\/")
    .replace(/(^| )@/g, "$1\\@")} */`;
};

/** Declarations that register the source locale's keys and values. `rest` is what else the file declares. */
export const typesOf = (project: Project, rest: string): string => {
  const { channels, aliases, sourceLocale } = project;
  const interfaces = channels.map((channel, index) => {
    const catalogs = [sourceLocale, "zxx"].flatMap((locale) => project.catalogOf(locale, channel) ?? []);
    const lines = new Map(
      catalogs
        .toReversed()
        .flatMap(({ messages, entries }) =>
          Object.entries(messages).map(
            ([key, message]) =>
              [
                key,
                `  ${comment(message, own(entries, key))}\n  ${JSON.stringify(key)}: ${valuesType(message)};\n`,
              ] as const,
          ),
        ),
    );
    return `interface Messages${index || ""} {\n${[...lines.values()].join("")}}\n`;
  });
  const schema = [...channels, ...aliases.keys()].map(
    (name) => `  ${JSON.stringify(name)}: Messages${channels.indexOf(aliases.get(name) ?? name) || ""};\n`,
  );
  return `${HEADER}${rest}

declare module "verbind" {
  interface Register {
    schema: Channels;
  }
}

interface Channels {
${schema.join("")}}

${interfaces.join("\n")}`;
};

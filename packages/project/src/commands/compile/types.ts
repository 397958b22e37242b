import { own } from "@verbind/core/internal";
import type { Entry } from "@verbind/formats";
import { servedMessages } from "../../model/forms.ts";
import { targetLocales } from "../../model/keys.ts";
import type { Project } from "../../model/project.ts";
import { HEADER } from "../../support/generated.ts";
import { VALUE_TYPES, valuesType } from "./values-type.ts";

const MAX_COMMENT_LENGTH = 300;

/** What an editor shows for a key. */
const comment = (message: string, entry: Entry | undefined): string => {
  const text = [message, ...(entry?.notes ?? [])].join(" — ").replace(/[\s\p{Cc}]+/gu, " ");
  return `/** ${[...text.slice(0, 2 * MAX_COMMENT_LENGTH)]
    .slice(0, MAX_COMMENT_LENGTH)
    .join("")
    .replaceAll("*/", "*\\/")
    .replace(/(^| )@/g, "$1\\@")} */`;
};

/** The members of a channel's interface: one for each key of the source locale, and of the texts that have no language. */
const membersOf = (project: Project, channel: string): string[] => {
  const sources = ["zxx", project.sourceLocale].flatMap((locale) => project.catalogOf(locale, channel) ?? []);
  const targets = targetLocales(project).map((locale) => servedMessages(project, locale, channel));
  const members = new Map<string, string>();
  for (const { locale, entries, syntax } of sources) {
    for (const [key, message] of Object.entries(servedMessages(project, locale, channel) ?? {})) {
      const translations = targets.flatMap((target): string | [] => own(target, key) ?? []);
      const type = valuesType(message, translations, syntax);
      members.set(key, `  ${comment(message, own(entries, key))}\n  ${JSON.stringify(key)}: ${type};\n`);
    }
  }
  return [...members.values()];
};

/** Declarations that register the source locale's keys and values. `rest` is what else the file declares. */
export const typesOf = (project: Project, rest: string): string => {
  const { channels, aliases, config } = project;
  const interfaces = channels.map(
    (channel, index) => `interface Messages${index || ""} {\n${membersOf(project, channel).join("")}}\n`,
  );
  const schema = [...channels, ...aliases.keys()].map(
    (name) => `  ${JSON.stringify(name)}: Messages${channels.indexOf(aliases.get(name) ?? name) || ""};\n`,
  );
  const layer = config.compat ? `/// <reference types="verbind/client/${config.compat}" />\n` : "";
  return `${HEADER}${layer}${rest}

declare module "verbind" {
  interface Register {
    schema: Channels;${config.looseKeys ? "\n    looseKeys: true;" : ""}
  }
}

${VALUE_TYPES}
interface Channels {
${schema.join("")}}

${interfaces.join("\n")}`;
};

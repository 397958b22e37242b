import { child } from "../containers/tree/node.ts";
import { parseYaml } from "../containers/tree/yaml.ts";
import { declaredLocale } from "../locate/locales.ts";
import { unicodeEscape } from "../text/escapes.ts";
import { FileError } from "../text/file-error.ts";
import { verdictOf } from "./states.ts";
import type { PackFormat, PackRow, ReturnedTranslation } from "./types.ts";

/** Always in quotes, so that what a translator types between them is never YAML. */
const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, unicodeEscape);

const printRow = ({ channel, key, source, notes, places, stamp, texts: [text] }: PackRow): string => {
  const list = (name: string, items: string[]): string[] =>
    items.length ? [`${name}:`, ...items.map((item) => `  - ${quoted(item)}`)] : [];
  const lines = [
    `key: ${quoted(key)}`,
    `channel: ${quoted(channel)}`,
    `source: ${quoted(source)}`,
    `translation: ${quoted(text!.message)}`,
    `state: ${text!.state}`,
    ...(text!.previous ? [`earlierSource: ${quoted(text!.previous)}`] : []),
    ...list("notes", notes),
    ...list("places", places),
    `stamp: ${quoted(stamp)}`,
  ];
  return `\n  - ${lines.join("\n    ")}\n`;
};

/** A pack as YAML. */
export const yamlPack: PackFormat = {
  extensions: [".yaml", ".yml"],
  write: ({ sourceLocale, locales: [locale], rows }) =>
    `# Type each translation between its quotes. There, a quote is \\" and a line break is \\n.\n` +
    `sourceLocale: ${quoted(sourceLocale)}\nlocale: ${quoted(locale!)}\nmessages:${rows.map(printRow).join("") || " []\n"}`,
  read(input) {
    const source = input.decode();
    const root = parseYaml(source, input);
    const messages = child(root, "messages");
    if (messages?.kind !== "list") throw new FileError('it is no pack: it has no list "messages"', 1);
    return messages.members.map(({ value: row }): ReturnedTranslation => {
      const text = (name: string): string | undefined => child(row, name)?.text;
      const translation = child(row, "translation");
      // Without quotes, YAML ends a text at a `#`.
      const isCut =
        translation?.text &&
        !/["'|>]/.test(source.text[translation.start]!) &&
        /^ +#/.test(source.text.slice(translation.end, translation.end + 80));
      return {
        line: source.lineAt((translation ?? row).start),
        locale: declaredLocale(child(root, "locale")?.text),
        channel: text("channel"),
        key: text("key"),
        source: text("source"),
        stamp: text("stamp"),
        message: translation?.text ?? "",
        verdict: verdictOf(text("state")),
        fault: isCut || translation?.members[0] ? "put quotes around the translation" : undefined,
      };
    });
  },
};

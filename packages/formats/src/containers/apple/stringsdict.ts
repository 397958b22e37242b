import type { XmlElement } from "@rgrove/parse-xml";
import type { Container } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { elementsIn, parseXmlFile } from "../xml/parse.ts";
import { type PluralVariable, withVariables } from "./plurals.ts";

/** The pairs of a property list's `<dict>`. */
const pairsOf = (dict: XmlElement | undefined): [key: XmlElement, value: XmlElement][] => {
  const children = dict?.name === "dict" ? elementsIn(dict) : [];
  return children.flatMap((key, index) =>
    key.name === "key" && children[index + 1] ? [[key, children[index + 1]!]] : [],
  );
};

/** Apple's `.stringsdict`, a property list of plurals. */
export const stringsdict: Container = {
  extensions: [".stringsdict"],
  read(input) {
    const { root, source } = parseXmlFile(input, "plist");
    const units = pairsOf(elementsIn(root)[0]).flatMap(([key, entry]): TextUnit[] => {
      const line = source.lineAt(key.start);
      const pairs = pairsOf(entry);
      const format = pairs.find(([name]) => name.text === "NSStringLocalizedFormatKey")?.[1].text;
      if (format === undefined) {
        input.report(
          "not-carried-over",
          line,
          "it is no plural, but varies by width or device, and is left out",
          key.text,
        );
        return [];
      }
      const variables = pairs
        .filter(([, value]) => value.name === "dict")
        .map(([name, dict]): [string, PluralVariable] => [
          name.text,
          { forms: new Map(pairsOf(dict).map(([label, text]) => [label.text, text.text])) },
        ]);
      return [{ key: key.text, line, text: withVariables(format, new Map(variables)) }];
    });
    return { tables: [{ units }], syntax: "printf", overrides: true };
  },
};

import type { XmlElement } from "@rgrove/parse-xml";
import type { Container } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { elementsIn, parseXmlFile } from "../xml/parse.ts";
import { type PluralVariable, withVariables } from "./plurals.ts";
import {
  editableStringsdict,
  FORMAT_KEY,
  pairsOf,
  type PlistPair,
  VALUE_TYPE_KEY,
} from "./stringsdict-edit.ts";

const BLANK = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
</dict>
</plist>
`;

const variableIn = (dict: XmlElement): PluralVariable => {
  const forms = new Map(pairsOf(dict).map(([label, text]) => [label.text, text.text]));
  return { forms, valueType: forms.get(VALUE_TYPE_KEY) };
};

/** Apple's `.stringsdict`, a property list of plurals. */
export const stringsdict: Container = {
  extensions: [".stringsdict"],
  blank: () => BLANK,
  read(input) {
    const file = parseXmlFile(input, "plist");
    const skipped = new Set<string>();
    const units = pairsOf(elementsIn(file.root)[0]).flatMap((node): TextUnit<PlistPair>[] => {
      const [{ text: key, start }, entry] = node;
      const line = file.source.lineAt(start);
      const pairs = pairsOf(entry);
      const format = pairs.find(([name]) => name.text === FORMAT_KEY)?.[1].text;
      if (format === undefined) {
        input.report(
          "not-carried-over",
          line,
          "it is no plural, but varies by width or device, and is left out",
          key,
        );
        skipped.add(key);
        return [];
      }
      const variables = pairs
        .filter(([, value]) => value.name === "dict")
        .map(([name, dict]): [string, PluralVariable] => [name.text, variableIn(dict)]);
      return [{ key, line, text: withVariables(format, new Map(variables)), node }];
    });
    return {
      tables: [{ units }],
      syntax: "printf",
      overrides: true,
      printsMessages: true,
      ...editableStringsdict(file, skipped),
    };
  },
};

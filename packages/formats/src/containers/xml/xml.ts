import type { Container } from "../../document.ts";
import { android, readAndroid } from "./android.ts";
import { elementsIn, localName, parseXmlFile } from "./parse.ts";
import { readPlainXml } from "./plain.ts";
import { readResx } from "./resx.ts";
import { readXliff } from "./xliff.ts";

/** XML of any kind, which is told by its content. */
export const xml: Container = {
  extensions: [".xml", ".xaml"],
  blank: (about) => android.blank!(about),
  read(input) {
    const file = parseXmlFile(input);
    const { root } = file;
    const children = elementsIn(root);
    if (
      root.name === "resources" &&
      children.every(({ name, attributes }) => attributes["name"] || /^(eat-comment|skip)$/.test(name))
    )
      return readAndroid(file);
    if (localName(root) === "xliff") return readXliff(file, input);
    if (
      root.name === "root" &&
      children.some(({ name, attributes }) => /^(resheader|data)$/.test(name) && attributes["name"])
    )
      return readResx(file);
    return readPlainXml(file, input);
  },
};

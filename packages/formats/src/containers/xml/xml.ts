import type { Container } from "../../model/container.ts";
import { android, androidDocument } from "./android.ts";
import { elementsIn, localName, parseXmlFile } from "./parse.ts";
import { plainXmlDocument } from "./plain.ts";
import { resxDocument } from "./resx.ts";
import { xliffDocument } from "./xliff.ts";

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
      return androidDocument(file, input);
    if (localName(root) === "xliff") return xliffDocument(file, input);
    if (
      root.name === "root" &&
      children.some(({ name, attributes }) => /^(resheader|data)$/.test(name) && attributes["name"])
    )
      return resxDocument(file);
    return plainXmlDocument(file, input);
  },
};

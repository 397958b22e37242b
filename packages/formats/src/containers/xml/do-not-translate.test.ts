import { expect, test } from "vitest";
import { read } from "../../../../../test/support/formats.ts";

const statesOf = (filename: string, content: string) =>
  Object.values(read(filename, content).catalogs[0].entries).map(({ state }) => state);

const resources = (onRoot: string, onFirst: string): string =>
  `<resources xmlns:tools="http://schemas.android.com/tools" ${onRoot}>
    <string-array name="a" ${onFirst}><item>A</item></string-array>
    <string name="b">B</string>
  </resources>`;

test.each([
  ["strings.xml", "", 'translatable="false"', ["untranslatable", undefined]],
  ["strings.xml", 'translatable="false"', "", ["untranslatable", "untranslatable"]],
  ["strings.xml", "", 'tools:ignore="Typos, MissingTranslation"', ["optional", undefined]],
  ["strings.xml", "", 'tools:ignore="UnusedResources"', [undefined, undefined]],
  [
    "strings.xml",
    'tools:ignore="MissingTranslation"',
    'translatable="false"',
    ["untranslatable", "optional"],
  ],
  ["donottranslate.xml", "", "", ["untranslatable", "untranslatable"]],
  ["donottranslate-cldr.xml", "", 'tools:ignore="all"', ["untranslatable", "untranslatable"]],
])("Android's %s with [%s] on the root and [%s] on an entry", (name, onRoot, onFirst, states) => {
  expect(statesOf(`values/${name}`, resources(onRoot, onFirst))).toEqual(states);
});

test.each([
  ["", "", 'translate="no"', ["untranslatable", undefined, undefined]],
  ["", 'translate="no"', 'translate="yes"', [undefined, "untranslatable", undefined]],
  ['translate="no"', "", "", ["untranslatable", "untranslatable", "untranslatable"]],
])("XLIFF with [%s] on the file, [%s] on a group and [%s] on a unit", (onFile, onGroup, onUnit, states) => {
  const unit = (id: string, more = ""): string =>
    `<unit id="${id}" ${more}><segment><source>Text</source></segment></unit>`;
  const group = `<group id="g" ${onGroup}>${unit("a", onUnit)}${unit("b")}</group>`;
  const file = `<xliff version="2.0" srcLang="en"><file id="f" ${onFile}>${group}${unit("c")}</file></xliff>`;
  expect(statesOf("messages.xlf", file)).toEqual(states);
});

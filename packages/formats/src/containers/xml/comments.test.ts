import { writeCatalogs } from "verbind/formats";
import { expect, test } from "vitest";

test.each([
  ["de.xml", "<resources><string name='a'>A</string></resources>"],
  ["de.xml", "<texts><a>A</a></texts>"],
  ["de.stringsdict", undefined],
])("a note that a comment cannot hold does not keep a text out of %s (%s)", (filename, original) => {
  const catalog = { locale: "de", messages: { b: "B" }, entries: { b: { notes: ["x -- y\u001bz"] } } };
  const { bytes, problems } = writeCatalogs([catalog], { filename, original });
  expect(problems).toEqual([]);
  expect(new TextDecoder().decode(bytes)).toContain("<!-- x - - y z -->");
});

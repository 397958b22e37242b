import { expect, test } from "vitest";
import { read } from "../../../../test/support/formats.ts";

test.each([
  ["en.properties", "a={0} has {1,number}", "java"],
  ["en.properties", "a=On {0,date,long}", "java"],
  ["en.properties", "a={count,number}", "icu"],
  ["en.properties", "a={0,list}", "icu"],
  ["en.properties", "a={1,number}\nb={0,plural,other{#}}", "icu"],
  ["en.json", '{ "a": "{0} has {1,number}" }', "icu"],
])("%s with %j is in the style %s", (filename, content, syntax) => {
  const { catalogs, problems } = read(filename, content);
  expect([catalogs[0].syntax, problems]).toEqual([syntax, []]);
});

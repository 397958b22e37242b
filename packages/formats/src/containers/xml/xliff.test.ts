import { expect, test } from "vitest";
import { edit, messagesOf } from "../../../../../test/support/formats.ts";

const file = (...units: string[]): string =>
  `<xliff version="1.2"><file source-language="en" target-language="de"><body>${units.join("")}</body></file></xliff>`;

const unit = (attributes: string, source: string, target: string): string =>
  `<trans-unit ${attributes}><source>${source}</source><target>${target}</target></trans-unit>`;

const SAVE = unit('id="aB3_x.Q" resname="save"', "Save", "Speichern");
const UNNAMED = unit('id="Zk9pQ2m"', "Open", "Öffnen");

test("a unit without a name goes by its source, and the ids stay keys", () => {
  expect(messagesOf("de.xlf", file(SAVE, UNNAMED))).toEqual({
    save: "Speichern",
    Open: "Öffnen",
    "aB3_x.Q": "Speichern",
    Zk9pQ2m: "Öffnen",
  });
});

test("of two units with one name the later counts, and each keeps its id", () => {
  expect(messagesOf("de.xlf", file(SAVE, unit('id="2" resname="save"', "Save", "Sichern")))).toEqual({
    save: "Sichern",
    "aB3_x.Q": "Speichern",
    2: "Sichern",
  });
});

test("numbered units stay keyed by their ids if few have a name", () => {
  const content = file(
    unit('id="1"', "A", "a"),
    unit('id="2"', "B", "b"),
    unit('id="3" resname="c"', "C", "c"),
  );
  expect(messagesOf("de.xlf", content)).toEqual({ 1: "a", 2: "b", 3: "c" });
});

test.each([{ save: "Sichern" }, { "aB3_x.Q": "Sichern" }])(
  "a unit is edited by its name or its id: %j",
  (changes) => {
    const { text, problems } = edit("de.xlf", file(SAVE, UNNAMED), changes);
    expect([text, problems]).toEqual([file(SAVE.replace("Speichern", "Sichern"), UNNAMED), []]);
  },
);

test.each([
  ['<bx id="1"/>Hallo<ex id="1"/>', "<bx1>Hallo</bx1>"],
  ['<bx id="1" rid="r" ctype="bold"/>Hallo<ex id="2" rid="r"/>', "<b>Hallo</b>"],
  ['<sc id="1"/>a<sc id="2"/>b<ec startRef="2"/><ec startRef="1"/>', "<sc1>a<sc2>b</sc2></sc1>"],
  ['<bpt id="1">&lt;i></bpt>a<ept id="1">&lt;/i></ept>', "<i>a</i>"],
  ['<sc id="1" isolated="yes"/>Hallo', "{1}Hallo"],
])("%s is read as %s", (target, message) => {
  expect(messagesOf("de.xlf", file(unit('id="a"', "A", target)))).toEqual({ a: message });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { edit, messagesOf } from "../../../../test/support/formats.ts";

const TERMS = {
  i18next: {
    app: "Acme",
    pro: "Acme Pro",
    hi: "Hallo {{name}}",
    n_one: "ein Ding",
    n_other: "{{count}} Dinge",
  },
  "vue-i18n": { app: "Acme", pro: "Acme Pro", hi: "Hallo {name}" },
};

/** Changes the message `m`, and perhaps others. Gives the file's entries, and what is reported. */
const written = (syntax, text, message, others) => {
  const original = JSON.stringify({ ...TERMS[syntax], m: text });
  const change =
    typeof message === "function" ? message(messagesOf("de.json", original, { syntax }).m) : message;
  const result = edit("de.json", original, { ...others, m: change }, { syntax });
  return [
    JSON.parse(result.text),
    result.problems.map((problem) => `${problem.severity} ${problem.message}`),
  ];
};

test.each([
  ["i18next", "Willkommen bei $t(app)", "Acme grüßt: Acme!", "$t(app) grüßt: $t(app)!"],
  ["i18next", "$t(app) oder $t(pro)", "Acme Pro statt Acme", "$t(pro) statt $t(app)"],
  ["i18next", "$t(hi), du", "Hallo {name}, Sie, {name}", "$t(hi), Sie, {{name}}"],
  ["i18next", '$t(hi, {"name": "{{who}}"})!', "Hallo {who}?", '$t(hi, {"name": "{{who}}"})?'],
  ["i18next", "$t(app)の", "<b>Acme</b>とAcmeの{Acme}", "<b>$t(app)</b>と$t(app)の{{Acme}}"],
  ["i18next", "Zu $t(gone)", "Nach gone", "Nach $t(gone)"],
  ["i18next", "Zu $t({{page}})", "Nach {page}", "Nach $t({{page}})"],
  [
    "i18next",
    '$t(n, {"count": {{a}} }) und $t(n, {"count": {{b}} })',
    (old) => old.replace(" und ", " oder "),
    '$t(n, {"count": {{a}} }) oder $t(n, {"count": {{b}} })',
  ],
  ["vue-i18n", "Bei @:app sein", "Mit Acme gehen, mit Acme", "Mit @:app gehen, mit @:app"],
  [
    "i18next",
    'Hat $t(n, {"count": {{a}} })',
    "{a, plural, one {Nur ein Ding!} other {Nur {a} Dinge!}}",
    'Nur $t(n, {"count": {{a}} })!',
  ],
  ["vue-i18n", "Bei @:app sein", "Acme\u00a0: Acme\nja", "@:{'app'}\u00a0: @:{'app'}\nja"],
  ["vue-i18n", "Bei @:app sein", "Mit Acme!", "Mit @:{'app'}!"],
  ["vue-i18n", "Bei @.upper:(app).", "Mit ACME, nicht Acme", "Mit @.upper:(app), nicht Acme"],
  [
    "vue-i18n",
    "ein @:app | viele @:app",
    (old) => old.replace("viele", "mehrere"),
    "ein @:app | mehrere @:app",
  ],
])("in %s, an edit of %s keeps its references", (syntax, text, message, result) => {
  expect(written(syntax, text, message)).toEqual([{ ...TERMS[syntax], m: result }, []]);
});

test.each([
  ["its text is gone", "Bei $t(app)", "Bei uns"],
  ["its text is within a word", "Bei $t(app)", "Acmes Laden"],
  ["the old message had the same word besides", "$t(app) ist Acme", "Acme war Acme"],
])("a reference gives way to text if %s", (_, text, message) => {
  expect(written("i18next", text, message)).toEqual([{ ...TERMS.i18next, m: message }, []]);
});

test("a word that is corrected everywhere changes only where it is defined", () => {
  expect(written("i18next", "Bei $t(app)", "Bei Acme 2", { app: "Acme 2" })).toEqual([
    { ...TERMS.i18next, app: "Acme 2", m: "Bei $t(app)" },
    [],
  ]);
});

test("of two references with one text, neither stands in for the other", () => {
  const original = JSON.stringify({ a: "Acme", b: "Acme", m: "$t(a) / $t(b)" });
  const { text, problems } = edit("de.json", original, { m: "Acme oder Acme" });
  expect([JSON.parse(text).m, problems.length]).toEqual(["Acme oder Acme", 0]);
});

test("Android's alias becomes a text of its own", () => {
  const xml = (text) =>
    `<resources><string name="a">Acme</string><string name="b">${text}</string></resources>`;
  const { text, problems } = edit("values-de/strings.xml", xml("@string/a"), { b: "Mit Acme" });
  expect([text, problems.map(({ message }) => message)]).toEqual([xml("Mit Acme"), []]);
});

test("whatever becomes of the references, an edit reads back as it was meant", () => {
  const words = fc.array(
    fc.constantFrom("Acme", " Pro", "Hallo ", "{name}", " ", "!", "s", "の", "<b>x</b>", "(", "."),
    { minLength: 1 },
  );
  const originals = fc.constantFrom(
    ["i18next", "$t(app) $t(pro) $t(hi)"],
    ["vue-i18n", "@:app @:pro @:(hi)"],
  );
  fc.assert(
    fc.property(originals, words, ([syntax, text], parts) => {
      const [entries, problems] = written(syntax, text, parts.join(""));
      expect(messagesOf("de.json", JSON.stringify(entries), { syntax }).m).toBe(parts.join(""));
      expect(problems.filter((problem) => problem.startsWith("error"))).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

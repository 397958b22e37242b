import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseFile, containerFor, readPaths } from "@verbind/formats/internal";
import { projectOf } from "../../model/project.ts";
import { fillingsOf } from "./patterns.ts";
import { keyReach } from "./reach.ts";

fc.configureGlobal({ seed: 1 });

/** The keys that these texts may use, in a project that has `keys` in the channel `settings`. */
const reached = (keys, ...texts) => {
  const path = "en/settings.json";
  const bytes = Buffer.from(JSON.stringify(Object.fromEntries(keys.map((key) => [key, "Text"]))));
  const file = { ...parseFile(path, bytes, containerFor(path, {}), "en"), reading: readPaths([path])[0] };
  const project = projectOf({ root: "/", file: undefined }, [], [file]);
  return keyReach(project)(texts.map((text) => ({ text }))).map(({ key }) => key);
};

describe("a file may use", () => {
  const KEYS = [
    "home.title",
    "home.intro",
    "shop.title",
    "open",
    "menu.open",
    "friend_male",
    "It's café time",
    "…",
  ];
  const DOTTED = KEYS.filter((key) => key.includes("."));

  test.each([
    ['t("menu.open")', ["menu.open"]],
    ["<h1>{$t('home.title')}</h1>", ["home.title"]],
    ["label: home.intro", ["home.intro"]],
    ['t("settings:open")', ["open"]],
    ["m.home_title()", ["home.title"]],
    ['messages.shop?.["title"]', ["shop.title"]],
    ["messages.home[part]", ["home.title", "home.intro"]],
    ["t('It\\'s caf\\u00e9 time')", ["It's café time"]],
    ["<Trans>It&apos;s caf&eacute;\n  time</Trans>", ["It's café time"]],
    ['t("…")', ["…"]],
    ["t(`${page}.title`)", ["home.title", "shop.title"]],
    ["t(`${pages[`a${b}`] ?? 'c'}.intro`)", ["home.intro"]],
    ["t(`settings:shop.${part}`)", ["shop.title"]],
    ["t(`${channel}:shop.${part}`)", ["shop.title"]],
    ['"home." + part + "ro"', ["home.intro"]],
    ['<%= t ".intro" %>', ["home.intro"]],
    ['const PREFIX = "shop.";', ["shop.title"]],
    ['route.startsWith("shop.")', []],
    ['key.startsWith("shop.") ? t(key) : key', ["shop.title"]],
    ['names.push("home" + n, "friend" + kind)', ["friend_male"]],
    ['t("home" + suffix)', ["home.title", "home.intro"]],
    ["<li id={`home_${index}`} />", []],
    ["m[`home_${part}`]()", ["home.title", "home.intro"]],
    ["words.shop_title(); name = `home_${part}`", ["home.title", "home.intro", "shop.title"]],
    ['useTranslations("home")', ["home.title", "home.intro"]],
    ['useTranslation("x", { keyPrefix: "shop" })', ["shop.title"]],
    ['inSection("home")("intro")', ["home.intro"]],
    ['t("friend", { context: gender })', ["friend_male"]],
    ["const key = `${a}.${b}`;\n$t(key)", DOTTED],
    ["$t(path.join('.'))", DOTTED],
    ["$t(group + name)", KEYS],
    ['$t(name) + "." + suffix', []],
    ['See the page. "intro" comes after "shop". Read on.', []],
    ['useTranslation("settings")', []],
    ["t(`settings:${name}`)", KEYS],
    ["$t(key); $t(`${key}`)", []],
    ["const version = `${major}.${minor}`, label = `${count} ${unit}`, list = `${noun}e`;", []],
    ["reopen(opened, homepage.titles); context.translate(x + dx, y)", []],
  ])("with %s, %j", (text, keys) => {
    expect(reached(KEYS, text)).toEqual(keys);
  });

  test("a key whose pieces are in other files", () => {
    const files = ["export const keyOf = (a, b) => `${a}.${b}`;", "enum Page { shop }", "fields: [title]"];
    expect(reached(KEYS, ...files)).toEqual(["shop.title"]);
  });
});

describe("for any keys", () => {
  const word = fc.stringMatching(/^[a-p][a-pé0-9]{2,6}$/);
  const path = fc.array(word, { minLength: 2, maxLength: 4 });
  /** No generated word has these letters, so nothing leads to this key. */
  const SPARE = "zzz";
  const noise = fc.string({ unit: fc.constantFrom(..."\"'`{}()$\\/#%<>+.;= \nq"), maxLength: 30 });
  const within = (before, code, after) => `${before}\n;\n${code};\n${after}`;

  const literals = [
    (key) => JSON.stringify(key),
    (key) => `'${key.replace(/['\\]/g, "\\$&")}'`,
    (key) => `"${[...key].map((sign) => `\\u{${sign.codePointAt(0).toString(16)}}`).join("")}"`,
    (key) => `<p k="${[...key].map((sign) => `&#${sign.codePointAt(0)};`).join("")}">`,
    (key) => `label: ${key}`,
  ];

  test("one that is spelled out is found, however it is quoted and whatever is around it", () => {
    const key = fc.oneof(
      fc.string({ minLength: 1 }),
      path.map((words) => words.join(" ")),
    );
    fc.assert(
      fc.property(key, fc.constantFrom(...literals), noise, noise, (name, spell, before, after) => {
        expect(reached([name], within(before, spell(name), after))).toEqual([name]);
      }),
      { numRuns: 150 },
    );
  });

  const interpolated = (quote, hole) => (parts) =>
    quote + parts.map((part) => part ?? hole).join(".") + quote;
  const concatenated = (operator, value) => (parts) =>
    interpolated(
      '"',
      `"${operator}${value}${operator}"`,
    )(parts)
      .replace(`""${operator}`, "")
      .replace(`${operator}""`, "");
  const builders = [
    interpolated("`", "${row.kind}"),
    interpolated("`", '${isNew ? "x" : `y${z}`}'),
    interpolated('"', '#{row["kind"]}'),
    interpolated('"', "{kind}"),
    interpolated("'", "{{ kind }}"),
    interpolated('"', "$kind"),
    interpolated('"', "\\(kind)"),
    interpolated('"', "%s"),
    concatenated(" + ", "kindOf(row)"),
    concatenated("\n  + ", 'kinds["x"]'),
    concatenated(" . ", "$kind"),
    concatenated(".", "$kind"),
    concatenated(" ~ ", "kind"),
    (parts) => `[${parts.map((part) => (part ? `"${part}"` : "kind")).join(", ")}].join(".")`,
  ];
  const uses = [(code) => `$t(${code})`, (code) => `key = ${code};\nshow(t(key))`];

  test("one that is built is found, whichever of its parts are known only at run time", () => {
    const hidden = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 });
    const style = fc.record({ build: fc.constantFrom(...builders), use: fc.constantFrom(...uses) });
    fc.assert(
      fc.property(path, hidden, style, noise, (words, isHidden, { build, use }, around) => {
        const code = use(build(words.map((part, index) => (isHidden[index] ? undefined : part))));
        expect(reached([words.join(".")], within(around, code, around)), code).toEqual([words.join(".")]);
      }),
      { numRuns: 300 },
    );
  });

  test("one that nothing names or builds is not found", () => {
    fc.assert(
      fc.property(path, fc.constantFrom(...builders), (words, build) => {
        const code = `$t(${build([words[0], undefined])}); $t("${words.join(".")}"); $t(name)`;
        expect(reached([words.join("."), SPARE, `${SPARE}.${SPARE}`], code), code).toEqual([words.join(".")]);
      }),
    );
  });

  test("another file never takes a key away", () => {
    const text = fc
      .array(fc.oneof(noise, fc.constantFrom("t(", "aaa", "bbb", "key")))
      .map((parts) => parts.join(""));
    const keys = ["aaa", "aaa.bbb", "bbb_aaa", "aaa bbb"];
    fc.assert(
      fc.property(text, text, (one, other) => {
        expect(reached(keys, one, other)).toEqual(expect.arrayContaining(reached(keys, one)));
      }),
    );
  });

  test("a pattern matches as the regular expression of its pieces does", () => {
    const text = fc.stringMatching(/^[ab]{0,3}$/);
    fc.assert(
      fc.property(
        fc.array(text, { minLength: 1, maxLength: 4 }),
        fc.stringMatching(/^[ab]{0,7}$/),
        (pieces, key) => {
          expect(fillingsOf(pieces, key) !== undefined).toBe(RegExp(`^${pieces.join(".*")}$`).test(key));
        },
      ),
      { numRuns: 500 },
    );
  });
});

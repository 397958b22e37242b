import { type Choice, lineage, memoize, own } from "@verbind/core/internal";
import type { Entry } from "@verbind/formats";
import { numbersOf } from "@verbind/formats/internal";
import { piecesIn } from "../messages.ts";
import type { Project, ProjectCatalog } from "../project.ts";
import type { Code, Finding } from "./finding.ts";
import { styleFaults } from "./style.ts";

/** What a message asks of its caller. */
interface Signature {
  /** Its values: those that it shows, and those by which it only chooses. */
  names: Set<string>;
  shown: Set<string>;
  tags: Set<string>;
  plurals: Choice[];
}

const PLAIN: Signature = { names: new Set(), shown: new Set(), tags: new Set(), plurals: [] };

const signatureOf = (message: string): Signature | undefined => {
  if (!/{(?!\w+})|['<]/.test(message)) {
    // It has only simple arguments, as most have.
    const names = message.includes("{") && new Set(message.match(/(?<={)\w+/g));
    return names ? { ...PLAIN, names, shown: names } : PLAIN;
  }
  const pieces = piecesIn(message);
  if (!pieces?.length) return pieces && PLAIN;
  const signature: Signature = { names: new Set(), shown: new Set(), tags: new Set(), plurals: [] };
  for (const piece of pieces) {
    if (piece.kind === "tag") signature.tags.add(piece.name);
    else if (piece.kind === "count") signature.shown.add(signature.plurals.at(-1)!.name);
    else {
      signature.names.add(piece.name);
      if (piece.kind === "argument") signature.shown.add(piece.name);
      else if (piece.type !== "select") signature.plurals.push(piece);
    }
  }
  return signature;
};

const listed = (names: Iterable<string>, open = "{", close = "}"): string =>
  [...names].map((name) => open + name + close).join(", ");

/** `=0` and `other` alone tell no singular from a plural. */
const isInflected = ({ branches }: Choice): boolean =>
  [...branches.keys()].some((label) => label !== "other" && label !== "=0");

/** The categories that a plural lacks. Millions, fractions and a singular zero are left to `other`, as everybody does. */
const missingForms = ({ branches, type, minus = 0 }: Choice, locale: string): string[] =>
  missingAmong([...branches.keys()].join(" "), type as "plural", minus, locale);

const missingAmong = memoize((list: string, type: "plural", minus: number, locale: string): string[] => {
  const [labels, categories] = [new Set(list.split(" ")), numbersOf(locale, type)];
  const isLeft = (category: string, count: number): boolean =>
    Number.isInteger(count) &&
    count < 1000 &&
    (count > 0 || category !== "one") &&
    !labels.has(`=${count + minus}`);
  const missing = [...categories].filter(
    ([category, numbers]) => !labels.has(category) && numbers.some((count) => isLeft(category, count)),
  );
  // Where `other` has no whole number of its own, as in Russian, it may stand for the last category.
  return missing.length === 1 && missing[0]![0] === "many" && !categories.get("other")!.some(Number.isInteger)
    ? []
    : missing.map(([category]) => category);
});

/** The faults of one message. `source` is absent if it is the source locale's own, or the source's is invalid. */
export const messageFaults = (
  message: string,
  source: string | undefined,
  { locale, syntax }: Pick<ProjectCatalog, "locale" | "syntax">,
  theirs = source === undefined ? undefined : signatureOf(source),
): [Code, string][] => {
  const ours = signatureOf(message);
  if (!ours || (ours === PLAIN && theirs === PLAIN && !message.includes("'"))) return [];
  const faults: [Code, string][] = [];
  const quoted =
    syntax === "icu" && message.includes("'{")
      ? [...message.matchAll(/(?<![\p{L}'])'\{\s*([^\s\p{Pat_Syn}]+)\s*\}/gu)].map(([, name]) => name!)
      : [];
  for (const name of quoted)
    faults.push([
      "quoted-argument",
      `ICU takes '{${name}}' for quoted text, so the value is not shown; write ''{${name}}''`,
    ]);

  // A formula or pipes say for themselves which forms there are. So does a source that has only one.
  const isFixed = syntax === "vue-i18n" || syntax === "java";
  for (const plural of isFixed ? [] : ours.plurals) {
    const missing =
      isInflected(plural) || (theirs?.plurals[0] && theirs.plurals.every(isInflected))
        ? missingForms(plural, locale)
        : [];
    if (missing.length)
      faults.push([
        "missing-plural-form",
        `${locale} also needs the form${missing[1] ? "s" : ""} ${missing.join(", ")} for {${plural.name}}`,
      ]);
  }
  if (!theirs) return faults;

  // Rails gives these three to every error message.
  const unknown = [...ours.names].filter(
    (name) => !theirs.names.has(name) && !(syntax === "rails" && /^(attribute|model|value)$/.test(name)),
  );
  const dropped = [...theirs.shown].filter((name) => !ours.names.has(name) && !quoted.includes(name));
  // What is a tag here may be one with attributes there, which is text.
  const tags = [...ours.tags].filter((name) => !theirs.tags.has(name) && !source!.includes(`<${name}`));
  if (unknown.length)
    faults.push([
      "unknown-argument",
      `it has ${listed(unknown)}, and the source ${theirs.names.size ? `only ${listed(theirs.names)}` : "no argument"}`,
    ]);
  else if (dropped.length)
    faults.push(["dropped-argument", `it lacks ${listed(dropped)}, which the source shows`]);
  // Emphasis may go, but a tag that the app renders, such as a link, is needed.
  const lost = [...theirs.tags].filter(
    (name) => !ours.tags.has(name) && !/^(b|strong|i|em|u|small|br|p|span)$/.test(name),
  );
  if (lost.length && !tags.length)
    faults.push(["dropped-argument", `it lacks ${listed(lost, "<", ">")}, or does not close it`]);
  if (tags.length)
    faults.push([
      "unknown-tag",
      `it has ${listed(tags, "<", ">")}, and the source ${theirs.tags.size ? `only ${listed(theirs.tags, "<", ">")}` : "no tag"}`,
    ]);
  return faults;
};

/** The source's keys that there is something to translate in. */
export const translatableKeys = (project: Project, channel: string): string[] => {
  const { messages = {}, entries = {} } = project.catalogOf(project.sourceLocale, channel) ?? {};
  const aliases = new Set(
    project.assembly.sheets
      .filter((sheet) => sheet.channel === channel && sheet.locale === project.sourceLocale)
      .flatMap(({ table }) => table.units.flatMap(({ isAlias, key }) => (isAlias ? key : []))),
  );
  return Object.keys(messages).filter(
    (key) => /\p{L}/u.test(messages[key]!) && entries[key]!.state !== "untranslatable" && !aliases.has(key),
  );
};

/** Compares each translation with its source. */
export const checkCatalogs = (project: Project, wantsStyle: boolean): Finding[] => {
  const { sourceLocale, locales } = project;
  const findings: Finding[] = [];
  const broken = new Set(
    project.assembly.files
      .filter(({ document }) => !document)
      .map(({ reading }) => `${reading.locale ?? sourceLocale} ${reading.channel}`),
  );

  for (const channel of project.channels) {
    const source = project.catalogOf(sourceLocale, channel);
    const isSourceBroken = broken.has(`${sourceLocale} ${channel}`);
    const wanted = translatableKeys(project, channel);
    const signatures = new Map(
      Object.entries(source?.messages ?? {}).map(([key, message]) => [key, signatureOf(message)]),
    );

    for (const locale of locales) {
      const catalog = project.catalogOf(locale, channel);
      const add = (
        code: Code,
        key: string,
        message: string,
        { file, line, state }: Entry = catalog!.entries[key]!,
      ): unknown =>
        state !== "derived" && findings.push({ code, file: file!, line, locale, channel, key, message });
      for (const key in catalog?.messages) {
        const message = catalog.messages[key]!;
        if (!message) continue;
        const original: string | undefined = catalog === source ? undefined : own(source?.messages, key);
        if (
          catalog !== source &&
          locale !== "zxx" &&
          original === undefined &&
          !own(source?.entries, key) &&
          !isSourceBroken
        )
          add("extra-key", key, `the source locale ${sourceLocale} has no such key`);
        const theirs = original ? signatures.get(key) : undefined;
        for (const [code, cause] of messageFaults(message, theirs && original, catalog, theirs))
          add(code, key, cause);
        if (wantsStyle)
          for (const [code, cause] of styleFaults(message, original, locale)) add(code, key, cause);
      }

      // A regional variant has its parent's text, and one of the source's language needs none of its own.
      if (locale === "zxx" || lineage(locale, [sourceLocale])[0] || broken.has(`${locale} ${channel}`))
        continue;
      const chain = lineage(locale, locales).flatMap((other) => project.catalogOf(other, channel) ?? []);
      const file = project.assembly.sheets.find(
        (sheet) => sheet.locale === locale && sheet.channel === channel,
      )?.file.path;
      const hasParent = lineage(locale, locales).some(
        (other) => other !== locale && locale.startsWith(`${other}-`),
      );
      for (const key of hasParent ? [] : wanted) {
        if (chain.some(({ messages }) => own(messages, key))) continue;
        const entry: Entry | undefined = own(catalog?.entries, key);
        const cause =
          entry?.state === "fuzzy" ? `its ${locale} text is marked fuzzy` : `it has no text in ${locale}`;
        add("missing-translation", key, cause, entry ?? (file ? { file } : source!.entries[key]!));
      }
    }
  }
  return findings;
};

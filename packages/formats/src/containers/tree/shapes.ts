import { matchLocale } from "@verbind/core";
import { declaredLocale, localeIn } from "../../locate/locales.ts";
import { CATEGORIES, GENDERS } from "../../message/plurals.ts";
import type { ContainerInput, FileDocument } from "../../model/container.ts";
import { MAX_DEPTH, tooDeep } from "../../model/limits.ts";
import type { TextUnit, UnitTable } from "../../model/units.ts";
import { FileError } from "../../text/file-error.ts";
import type { TextSource } from "../../text/source.ts";
import { formatsIn } from "./arb.ts";
import { GO_MESSAGE_WARNING, isGoMessage } from "./go-i18n.ts";
import { child, isPluralMark, textsIn, type TreeMember, type TreeNode } from "./node.ts";
import { nonTextDetails } from "./non-text.ts";
import { variantsIn } from "./variants.ts";

/** Where a text stands: its member, and through `outer` the members that lead to it. */
export interface TreePosition {
  parent: TreeNode;
  member: TreeMember;
  outer: TreePosition | undefined;
  /** Its parent holds only this text and what describes it. */
  isDescribed?: boolean;
}

/** A table, with the map or the list of entries that holds its texts. */
export interface TreeTable extends UnitTable<TreePosition> {
  root: TreeNode;
  isEntryList?: boolean;
}

/** Keys that are more often words than the locale at the root of a Rails file. */
const WORDS = /^(id|no|is|it|to|my|as|be|or|so|am|an|os|hr|io|in)$/i;

const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path);

const isNote = ({ name, value }: TreeMember, isArb: boolean): boolean =>
  /^(_meta|_comment|\$schema$|@@|\/\/|_.+\.comment$)/.test(name) ||
  (name[0] === "@" && (isArb || value.kind === "map"));

/** Whether all members are labels of a plural or all of a gender. */
const hasForms = ({ kind, members }: TreeNode): boolean =>
  kind === "map" &&
  members.length < 9 &&
  [CATEGORIES, GENDERS].some((labels) =>
    members.every((member) => labels.includes(member.name) || isNote(member, false) || isPluralMark(member)),
  );

/** Chrome's extensions and FormatJS keep each text in an object, beside its description. */
const describedText = (node: TreeNode): TreeMember | undefined => {
  const { kind, members } = node;
  if (kind !== "map" || members.length > 3) return undefined;
  const text = members.find(
    ({ name, value }) => /^(message|defaultMessage)$/.test(name) && value.kind === "text",
  );
  return members.every((member) => member === text || /^(description|placeholders)$/.test(member.name))
    ? text
    : undefined;
};

const unitsIn = (
  root: TreeNode,
  input: ContainerInput,
  source: TextSource,
  { isArb, isRails }: { isArb: boolean; isRails: boolean },
): TextUnit<TreePosition>[] => {
  const units: TextUnit<TreePosition>[] = [];
  let hasGoMessage = false;
  const isDescribed =
    root.members.length > 0 &&
    root.members.every((member) => isNote(member, isArb) || describedText(member.value)) &&
    (root.members.some(({ value }) => child(value, "defaultMessage")) ||
      /(^|\/)messages\.json$/.test(input.path));

  const walk = (
    parent: TreeNode,
    prefix: string,
    outer: TreePosition | undefined,
    inherited: Pick<TextUnit, "groups" | "notes">,
    depth: number,
  ): void => {
    if (depth > MAX_DEPTH) throw tooDeep(source.lineAt(parent.start));
    const metas = new Map(
      parent.members.filter((member) => isNote(member, isArb)).map(({ name, value }) => [name, value]),
    );
    const isGroup = !!prefix && hasForms(parent);
    const isMarked = !!prefix && parent.members.some(isPluralMark);
    for (const member of parent.members) {
      const { name, value } = member;
      if (metas.has(name) || (isMarked && isPluralMark(member))) continue;
      const key = prefix + name;
      input.spend(key.length + (value.text?.length ?? 0) + 8);
      const place = { parent, member, outer };
      const meta = metas.size ? metas.get(`@${name}`) : undefined;
      const described = isDescribed && !prefix ? describedText(value) : undefined;
      const notes =
        !metas.size && !described && !isGroup
          ? member.notes
          : [
              ...(member.notes ?? []),
              ...textsIn(child(described ? value : meta, "description")),
              ...[`_${name}.comment`, `_comment_${name}`, ...(isGroup ? ["_comment"] : [])].flatMap((other) =>
                textsIn(metas.get(other)),
              ),
              ...(isGroup ? (inherited.notes ?? []) : []),
            ];
      // An object with the mark may have other keys beside its forms.
      const isForm = isGroup || (isMarked && CATEGORIES.includes(name));
      const isStatedForm = isMarked && isForm;
      const groups = isForm
        ? [{ base: prefix.slice(0, -1), label: name }, ...(inherited.groups ?? [])]
        : undefined;
      const line = source.lineAt(member.start);
      if (!hasGoMessage && isGoMessage(value)) {
        hasGoMessage = true;
        input.report("not-carried-over", line, GO_MESSAGE_WARNING, key);
      }
      const variants = value.kind === "text" ? undefined : variantsIn(value);
      if (variants) units.push({ key, line, notes, text: variants, node: place });
      else if (described)
        units.push({
          key,
          line,
          notes,
          text: described.value.text,
          node: { parent: value, member: described, outer: place, isDescribed: true },
        });
      else if (value.kind === "map" || value.kind === "list")
        walk(value, `${key}.`, place, { groups, notes }, depth + 1);
      else if (value.kind === "text" || parent.kind === "map") {
        const lost = (argument: string, format: string): void =>
          input.report(
            "not-carried-over",
            line,
            `the format "${format}" of {${argument}} is not applied`,
            key,
          );
        units.push({
          key,
          line,
          notes,
          groups,
          isStatedForm,
          text: value.text,
          formats: meta && formatsIn(meta, lost),
          node: place,
          ...(isForm ? undefined : nonTextDetails(key, value, isRails)),
        });
      }
    }
  };
  walk(root, "", undefined, {}, 1);
  return units;
};

const isEntryList = (node: TreeNode | undefined): boolean =>
  node?.kind === "list" && node.members.every(({ value }) => child(value, "key")?.kind === "text");

/** `[{ key, value }]`, and `[{ key, values: [{ locale, value }] }]`. */
const entryTables = (list: TreeNode, source: TextSource): TreeTable[] => {
  const tables = new Map<string | undefined, TreeTable>([
    [undefined, { root: list, isEntryList: true, units: [] }],
  ]);
  for (const item of list.members) {
    const outer = { parent: list, member: item, outer: undefined };
    const key = child(item.value, "key")!.text!;
    const notes = ["context", "comment", "description"].flatMap((name) => textsIn(child(item.value, name)));
    const values = child(item.value, "values");
    const holders = values?.members.map((member): TreePosition => ({ parent: values, member, outer })) ?? [
      outer,
    ];
    for (const holder of holders) {
      const parent = holder.member.value;
      const member = parent.members.find(({ name }) => name.toLowerCase() === "value");
      const locale = declaredLocale(child(parent, "locale")?.text);
      if (!tables.has(locale)) tables.set(locale, { locale, root: list, isEntryList: true, units: [] });
      const line = source.lineAt(member?.start ?? item.start);
      tables.get(locale)!.units.push({
        key,
        line,
        notes,
        text: member?.value.text,
        node: member && { parent, member, outer: holder },
      });
    }
  }
  return [...tables.values()].filter(({ units }, index) => units.length || (!index && tables.size === 1));
};

/** The locale that a key at the root names. A rare or odd name counts if the file's path has it too. */
const rootLocale = (name: string, { locale, localeSpelling }: ContainerInput): string | undefined => {
  const isAsInPath = name.replaceAll("_", "-") === localeSpelling?.replaceAll("_", "-");
  return locale && (isAsInPath || declaredLocale(name) === locale) ? locale : localeIn(name) || undefined;
};

/** The locales at the root of a Rails file, or of a file with all locales. */
const localeRoots = ({ members }: TreeNode, input: ContainerInput): TreeMember[] => {
  const { path, locale } = input;
  if (
    !members.length ||
    !members.every(({ name, value }) => rootLocale(name, input) && value.kind !== "list" && !value.text)
  )
    return [];
  if (!locale) return members[1] || !WORDS.test(members[0]!.name) ? members : [];
  const { name } = members[0]!;
  return !members[1] &&
    (matchLocale(rootLocale(name, input) ?? name, [locale]) || (isYaml(path) && !WORDS.test(name)))
    ? members
    : [];
};

/** The texts of a tree, whichever of the known shapes it has. */
export const readTree = (
  root: TreeNode,
  input: ContainerInput,
  source: TextSource,
): Omit<FileDocument<TreePosition>, "tables"> & { tables: TreeTable[] } => {
  const strings = child(root, "strings");
  const print = (tree: unknown): string => `${JSON.stringify(tree, null, 2)}\n`;
  if (isEntryList(root)) return { tables: entryTables(root, source), sibling: () => print([]) };
  if (isEntryList(strings) && root.members.every(({ name }) => /^(config|strings)$/i.test(name))) {
    const sibling = (): string => print({ strings: [] });
    return { tables: entryTables(strings!, source), syntax: "dotnet", isNeutral: true, sibling };
  }
  if (root.kind !== "map")
    throw new FileError(
      "it holds no keys: it is neither an object nor a list of { key, value }",
      source.lineAt(root.start),
    );

  const isArb = /\.arb$/i.test(input.path);
  const table = (node: TreeNode, about: Partial<UnitTable>, isRails = false): TreeTable => ({
    ...about,
    root: node,
    units: unitsIn(node, input, source, { isArb, isRails }),
  });
  const data = child(root, "data");
  const isEnvelope =
    data?.kind === "map" &&
    root.members.length > 1 &&
    root.members.every(({ name }) => /^(name|localized|abbreviation|data)$/i.test(name)) &&
    (child(root, "localized") ?? child(root, "abbreviation"));
  if (isEnvelope) {
    const said = declaredLocale(child(root, "abbreviation")?.text);
    // `pt-BR.json` may say only `pt`.
    const locale = input.locale && (!said || input.locale.startsWith(said)) ? undefined : said;
    const sibling = (other: string): string => {
      const [name, localized] = ["en", other].map((reader) =>
        new Intl.DisplayNames(reader, { type: "language" }).of(other),
      );
      const values: Record<string, unknown> = { name, localized, abbreviation: other, data: {} };
      return print(
        Object.fromEntries(root.members.map((member) => [member.name, values[member.name.toLowerCase()]])),
      );
    };
    return {
      tables: [table(data, { locale, name: child(root, "localized")?.text })],
      plurals: "objects",
      sibling,
    };
  }
  const roots = localeRoots(root, input);
  if (roots[0])
    return {
      tables: roots.map(({ name, value }) =>
        table(value, { locale: rootLocale(name, input) }, isYaml(input.path)),
      ),
      plurals: "objects",
      sharesKeys: isYaml(input.path),
      // To YAML 1.1, a bare `no` is false.
      sibling: (locale) =>
        isYaml(input.path) ? `${locale === "no" ? '"no"' : locale}:\n` : print({ [locale]: {} }),
    };

  const tables = [table(root, { locale: declaredLocale(child(root, "@@locale")?.text) })];
  if (!isArb) return { tables, plurals: "objects" };
  // Flutter quotes only where a project turns that on, which shows in its doubled apostrophes.
  return { tables, plurals: "objects", syntax: /''/.test(source.text) ? "icu" : "flutter" };
};

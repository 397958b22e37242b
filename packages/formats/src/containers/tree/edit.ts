import { memoize } from "@verbind/core/internal";
import { CATEGORIES } from "../../message/plurals.ts";
import { getOrInsert } from "../../model/collections.ts";
import {
  CannotWrite,
  type FileConventions,
  type FileDocument,
  type UnitChange,
} from "../../model/container.ts";
import { MAX_DEPTH } from "../../model/limits.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import {
  BareValue,
  child,
  isPluralMark,
  PLURAL_MARK,
  type TreeDialect,
  type TreeMember,
  type TreeNode,
  type TreeValue,
} from "./node.ts";
import { valueFor } from "./non-text.ts";
import type { TreePosition, TreeTable } from "./shapes.ts";

/** What changes among the members of a map or list. */
interface NodeUpdate {
  removed: Set<TreeMember>;
  added: Map<string, TreeValue>;
}

const TRUE = new BareValue("true");

const isLeaf = (value: TreeValue | undefined): boolean =>
  typeof value === "string" || value instanceof BareValue;

const isWithinAlias = (place: TreePosition | undefined): boolean =>
  !!place && (!!place.parent.isAlias || !!place.outer?.member.isMerged || isWithinAlias(place.outer));

/** Whether a new key is split at its dots, in a file that nests. */
export const isPath = (key: string): boolean => /^[\w$-]+(\.[\w$-]+)+$/.test(key);

const keyOf = ({ member, outer }: TreePosition): string => (outer ? `${keyOf(outer)}.` : "") + member.name;

const listsAround = (place: TreePosition | undefined): string[] =>
  place?.outer
    ? [...(place.parent.kind === "list" ? [keyOf(place.outer)] : []), ...listsAround(place.outer)]
    : [];

/** How a table of a JSON or YAML file arranges its keys. */
export const conventionsOf = ({
  units,
  isEntryList,
}: Pick<TreeTable, "units" | "isEntryList">): FileConventions =>
  isEntryList
    ? {}
    : {
        isNested: units.some(({ node, groups }) => node?.outer && !groups && !node.isDescribed),
        describedAs: units[0]?.node?.isDescribed ? units[0].node.member.name : undefined,
        lists: new Set(units.flatMap(({ node }) => listsAround(node))),
      };

/** The items with these numbers, from `first` on. A gap is a null, so that each keeps its number. */
const itemsOf = (numbered: Map<string, TreeValue>, first = 0): TreeValue[] =>
  Array.from(
    { length: Math.max(...[...numbered.keys()].map(Number)) + 1 - first },
    (_, index) => numbered.get(`${first + index}`) ?? null,
  );

/** Whether a new key would be split into more levels than a reader accepts. */
const nestsTooDeep = ({ table, key, unit, conventions = {} }: UnitChange<TreePosition>): boolean => {
  if (unit || key.split(".").length <= MAX_DEPTH + 1 || !isPath(key)) return false;
  const { isNested } = table.units.length ? conventionsOf(table) : conventions;
  return !!isNested;
};

/** Makes a tree's document writable. `describe` gives what goes beside a new key for its notes. */
export const editableTree = (
  source: TextSource,
  dialect: TreeDialect,
  describe?: (name: string, notes: string[]) => [string, TreeValue],
): Pick<FileDocument<TreePosition>, "vet" | "edit"> => ({
  vet(change) {
    const { unit, text } = change;
    if (nestsTooDeep(change))
      throw new CannotWrite(`the dots in its key would nest it more than ${MAX_DEPTH} levels deep`);
    if (typeof unit?.text === "function" && text !== undefined)
      throw new CannotWrite("it is made of Paraglide's variants; change it in the file");
    if (isWithinAlias(unit?.node) || (unit?.node?.member.isMerged && text === undefined)) {
      throw new CannotWrite("it comes from a YAML anchor; change it there");
    }
  },

  edit(changes) {
    const edits: TextEdit[] = [];
    const updates = new Map<TreeNode, NodeUpdate>();
    const updateOf = (node: TreeNode): NodeUpdate =>
      getOrInsert(updates, node, () => ({ removed: new Set(), added: new Map() }));
    const membersOf = memoize(
      (node: TreeNode) => new Map(node.members.map((member) => [member.name, member])),
    );
    const memberOf = (node: TreeNode, name: string): TreeMember | undefined => {
      const member = membersOf(node).get(name);
      return member && !updates.get(node)?.removed.has(member) ? member : undefined;
    };

    const remove = ({ parent, member, outer, isDescribed }: TreePosition, isEntryList: boolean): void => {
      // The items after it keep their numbers.
      if (parent.kind === "list" && !isEntryList) {
        edits.push(dialect.replace(parent, member, undefined));
        return;
      }
      const { removed } = updateOf(parent);
      const meta = memberOf(parent, `@${member.name}`);
      for (const gone of meta ? [member, meta] : [member]) removed.add(gone);
      const marks =
        parent.members.length - removed.size === 1 ? parent.members.filter(isPluralMark).length : 0;
      const isEmptied =
        removed.size + marks === parent.members.length ||
        (isEntryList && parent.kind === "map") ||
        isDescribed;
      if (!outer || !isEmptied) return;
      updates.delete(parent);
      remove(outer, isEntryList);
    };

    const addEntry = ({ table, key, text }: UnitChange<TreePosition>): void => {
      const { root, locale } = table as TreeTable;
      const own: TreeValue = new Map<string, TreeValue>([
        ...(locale ? [["locale", locale] as const] : []),
        ["value", text as string],
      ]);
      const values = child(
        root.members.find(({ value }) => child(value, "key")!.text === key)?.value,
        "values",
      );
      const hasValues = !!locale || !!child(root.members[0]?.value, "values");
      const entry = new Map<string, TreeValue>([
        ["key", key],
        hasValues ? ["values", [own]] : ["value", text as string],
      ]);
      updateOf(values ?? root).added.set(`${key} ${locale}`, values ? own : entry);
    };

    const conventionsIn = memoize(conventionsOf);
    /** The new maps that are to be lists. */
    const lists = new Set<TreeValue>();
    const finished = (value: TreeValue): TreeValue => {
      if (!(value instanceof Map)) return value;
      const members = new Map([...value].map(([name, inner]) => [name, finished(inner)]));
      return lists.has(value) ? itemsOf(members) : members;
    };

    const replace = (parent: TreeNode, member: TreeMember, change: UnitChange<TreePosition>): void => {
      const value = valueFor(change);
      const { start, end } = member.value;
      if (typeof value === "string") edits.push(dialect.replace(parent, member, value));
      // In YAML, an empty value has no space before it.
      else
        edits.push({
          start,
          end,
          text: source.text[start - 1] === ":" && start === end ? ` ${value.text}` : value.text,
        });
    };

    const add = (change: UnitChange<TreePosition>): void => {
      const { table, key, text, label, entry, conventions = {} } = change;
      const { isNested, describedAs } = table.units.length ? conventionsIn(table) : conventions;
      if (describedAs) {
        const about = entry.notes?.length ? [["description", entry.notes.join("\n")] as const] : [];
        const value = new Map([[describedAs, text as string], ...about]);
        updateOf((table as TreeTable).root).added.set(key, value);
        return;
      }
      let node = (table as TreeTable).root;
      const path = label ? key.slice(0, -label.length - 1) : key;
      const isListAt = (end: number): boolean =>
        !!conventions.lists?.has(path.slice(0, end)) && /^\.\d+(\.|$)/.test(path.slice(end));
      let rest = path;
      // Goes down through the maps that the key begins with.
      for (let at = rest.indexOf("."); at >= 0; at = rest.indexOf(".", at + 1)) {
        const inner = memberOf(node, rest.slice(0, at));
        const takesIt =
          inner?.value.kind === "map" ||
          (inner?.value.kind === "list" &&
            (rest.slice(at + 1) === `${inner.value.members.length}` ||
              isListAt(path.length - rest.length + at)));
        if (takesIt && !inner.value.isAlias && !inner.isMerged)
          [node, rest, at] = [inner.value, rest.slice(at + 1), -1];
      }
      const isMarked = entry.spelling?.["plural"] === "marked";
      const forms = label ? memberOf(node, rest)?.value : undefined;
      if (forms?.kind === "map") {
        const { added } = updateOf(forms);
        const isPluralAlready = forms.members.some(
          (member) => isPluralMark(member) || CATEGORIES.includes(member.name),
        );
        if (isMarked && !isPluralAlready) added.set(PLURAL_MARK, TRUE);
        added.set(label!, text as string);
        return;
      }

      const gap = node.kind === "list" ? memberOf(node, rest) : undefined;
      if (gap && !label) {
        replace(node, gap, change);
        return;
      }

      const hasList = [...path.matchAll(/\./g)].some(({ index }) => isListAt(index));
      const isSplit = (isNested || hasList) && isPath(rest) && !memberOf(node, rest.split(".")[0]!);
      const names = isSplit ? rest.split(".") : [rest];
      let end = path.length - rest.length - 1;
      if (label) names.push(label);
      let map = updateOf(node).added;
      while (names.length > 1 && !isLeaf(map.get(names[0]!))) {
        const name = names.shift()!;
        map = getOrInsert(map, name, () => new Map()) as Map<string, TreeValue>;
        end += name.length + 1;
        if (isListAt(end)) lists.add(map);
      }
      const name = names.join(".");
      if (isMarked && name === label) map.set(PLURAL_MARK, TRUE);
      map.set(name, valueFor(change));
      if (describe && entry.notes?.length && !label && !memberOf(node, `@${name}`))
        map.set(...describe(name, entry.notes));
    };

    for (const { unit, text, table } of changes)
      if (unit?.node && text === undefined) remove(unit.node, !!(table as TreeTable).isEntryList);
    // Shorter keys first, so that `a` is a text before `a.b` would make it a map.
    const keys = new Set(changes.map(({ key }) => key));
    const hasPrefix = ({ key }: UnitChange): boolean =>
      [...key.matchAll(/\./g)].some(({ index }) => keys.has(key.slice(0, index)));
    for (const change of [...changes.filter((other) => !hasPrefix(other)), ...changes.filter(hasPrefix)]) {
      const { unit, text, table } = change;
      if (text === undefined) continue;
      if (unit?.node?.member.isMerged)
        updateOf(unit.node.parent).added.set(unit.node.member.name, valueFor(change));
      else if (unit?.node) replace(unit.node.parent, unit.node.member, change);
      else if ((table as TreeTable).isEntryList) addEntry(change);
      else add(change);
    }
    return source.edit([
      ...edits,
      ...[...updates].flatMap(([node, { removed, added }]) => {
        const members = finished(added) as Map<string, TreeValue>;
        const isNumbered =
          node.kind === "list" && members.size > 0 && [...members.keys()].every((name) => /^\d+$/.test(name));
        const items = isNumbered ? itemsOf(members, node.members.length) : undefined;
        return dialect.update(
          node,
          removed,
          items ? new Map(items.map((item, index) => [`${index}`, item])) : members,
        );
      }),
    ]);
  },
});

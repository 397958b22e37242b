// Changes the members of JSON objects as Xcode would: new ones stand in the order of their names.
import type { TextSource } from "../../text/source.ts";
import type { TreeMember, TreeNode } from "../tree/node.ts";
import type { DictionaryPatch } from "./print.ts";

/** A member as it is to be written. `gap` is the space and the comments before it. */
interface PrintedMember {
  name: string;
  gap: string;
  text: string;
}

const compareNames = new Intl.Collator("en", { numeric: true }).compare;

/** Takes the comma out of what stands between two members. */
const withoutComma = (gap: string): string => gap.replace(/^((?:\s|\/\/.*\n|\/\*[^]*?\*\/)*),/, "$1");

/** The text of an object with a patch applied. `newNames` renames members at any depth that the patch reaches. */
export const patchJson = (
  { text, indentAt }: TextSource,
  root: TreeNode,
  rootPatch: DictionaryPatch,
  newNames: Map<TreeMember, string>,
): string => {
  const step = /^[ \t]+(?=\S)/m.exec(text)?.[0] ?? "  ";
  const colon = /"([ \t]*:[ \t]*)/.exec(text)?.[1] ?? " : ";

  const printValue = (value: string | number | DictionaryPatch, indent: string): string =>
    value instanceof Map ? join(withAdded([], value, indent + step), `\n${indent}`) : JSON.stringify(value);

  const join = (members: PrintedMember[], closing: string): string =>
    `{${members.map((member) => member.gap + member.text).join(",")}${closing}}`;

  const withAdded = (kept: PrintedMember[], added: DictionaryPatch, indent: string): PrintedMember[] => {
    const members = [...kept];
    for (const [name, value] of added) {
      if (value === undefined) continue;
      const next = members.findIndex((member) => compareNames(member.name, name) > 0);
      const member = {
        name,
        gap: `\n${indent}`,
        text: JSON.stringify(name) + colon + printValue(value, indent),
      };
      members.splice(next < 0 ? members.length : next, 0, member);
    }
    return members;
  };

  const patchValue = (
    { start, value: old }: TreeMember,
    value: string | number | DictionaryPatch,
  ): string => {
    if (value instanceof Map && old.kind === "map") return patchObject(old, value);
    return old.text === `${value}` ? text.slice(old.start, old.end) : printValue(value, indentAt(start));
  };

  const patchMember = (member: TreeMember, value: string | number | DictionaryPatch): string => {
    const newName = newNames.get(member);
    const head =
      newName === undefined ? text.slice(member.start, member.value.start) : JSON.stringify(newName) + colon;
    return head + patchValue(member, value);
  };

  const patchObject = (node: TreeNode, patch: DictionaryPatch): string => {
    const added = new Map(patch);
    const kept: PrintedMember[] = [];
    let done = node.start + 1;
    for (const member of node.members) {
      const { name, start, value: old } = member;
      const gap = withoutComma(text.slice(done, start));
      const value = patch.get(name);
      done = old.end;
      added.delete(name);
      if (!patch.has(name)) kept.push({ name, gap, text: text.slice(start, old.end) });
      else if (value !== undefined) kept.push({ name, gap, text: patchMember(member, value) });
    }
    const indent = indentAt(node.start);
    const members = withAdded(kept, added, indent + step);
    const isFilled = !node.members.length && members.length > 0;
    return join(members, isFilled ? `\n${indent}` : withoutComma(text.slice(done, node.end - 1)));
  };

  return patchObject(root, rootPatch);
};

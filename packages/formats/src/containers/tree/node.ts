// JSON, YAML and TOML are all trees of maps, lists and texts, and have their shapes in common.
import type { Span, TextEdit } from "../../text/source.ts";

/** A value in a JSON, YAML or TOML file, and where it stands. */
export interface TreeNode extends Span {
  /** `none` is a null. */
  kind: "text" | "map" | "list" | "none";
  text?: string;
  /** It has no quotes, so it may be a number, a boolean or a symbol. */
  isBare?: boolean;
  /** A list's are named by their index. */
  members: TreeMember[];
  /** It is written within brackets, and not by indentation. */
  isFlow?: boolean;
  /** It is a YAML alias, so its members stand elsewhere in the file. */
  isAlias?: boolean;
}

/** A key of a map or an item of a list, with its value. */
export interface TreeMember {
  name: string;
  /** Where its key begins. */
  start: number;
  value: TreeNode;
  notes?: string[] | undefined;
  /** A YAML merge has brought it in. */
  isMerged?: boolean;
}

/** A number, a boolean or a symbol, which is written without quotes. */
export class BareValue {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** What is added to a tree. */
export type TreeValue = string | BareValue | null | TreeValue[] | Map<string, TreeValue>;

/** How a language edits its trees. */
export interface TreeDialect {
  /** Without a text, the value becomes null. */
  replace(parent: TreeNode, member: TreeMember, text: string | undefined): TextEdit;
  /** The names of what is added to a list are not used. */
  update(parent: TreeNode, removed: Set<TreeMember>, added: Map<string, TreeValue>): TextEdit[];
}

/** Texts have no members, and share this empty list. */
export const NO_MEMBERS: TreeMember[] = [];

/** Creates the node for a text. */
export const textNode = (text: string, start: number, end: number): TreeNode => ({
  kind: "text",
  text,
  start,
  end,
  members: NO_MEMBERS,
});

/** The value under a name, in any letter case. */
export const child = (node: TreeNode | undefined, name: string): TreeNode | undefined =>
  node?.members.findLast((member) => member.name.toLowerCase() === name.toLowerCase())?.value;

/** The name of the member that marks its object as a plural. */
export const PLURAL_MARK = "_plural";

/** Whether a member is `"_plural": true`, which marks its object as a plural. */
export const isPluralMark = ({ name, value }: TreeMember): boolean =>
  name === PLURAL_MARK && value.text === "true";

/** The texts in a tree, for notes. */
export const textsIn = (node: TreeNode | undefined): string[] =>
  node?.text ? [node.text] : (node?.members.flatMap(({ value }) => textsIn(value)) ?? []);

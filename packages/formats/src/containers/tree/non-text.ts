// Translation files hold settings too, such as Rails' `precision: 3`. Those are read as messages, but nobody translates
// them, and quotes around one would change its meaning.
import type { UnitChange } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { BareValue, type TreeNode } from "./node.ts";

/** What a value without quotes may be. A number or boolean is spelled alike in JSON, YAML and TOML. */
const BARE_VALUES = {
  literal: /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/,
  symbol: /^:[a-z_][\w.]*$/i,
};

/** The keys whose words Rails turns into symbols. */
const RAILS_SYMBOLS = /^(date\.order\.\d+|number\.(.+\.)?round_mode|i18n\.plural\.keys\.\d+)$/;

const bareKindOf = ({ isBare, text = "" }: TreeNode, isRails: boolean): string | undefined => {
  if (!isBare) return undefined;
  if (BARE_VALUES.literal.test(text)) return "literal";
  return isRails && BARE_VALUES.symbol.test(text) ? "symbol" : undefined;
};

/** What a unit says about a value that is not text. For a text, that is nothing. */
export const nonTextDetails = (
  key: string,
  value: TreeNode,
  isRails: boolean,
): Pick<TextUnit, "state" | "spelling"> | undefined => {
  const bare = bareKindOf(value, isRails);
  if (bare) return { state: "untranslatable", spelling: { bare } };
  return isRails && RAILS_SYMBOLS.test(key) ? { state: "untranslatable" } : undefined;
};

/** The value to write for a change. It has no quotes if its entry has none, and it is still such a value. */
export const valueFor = ({ text, entry }: UnitChange): string | BareValue => {
  const value = text as string;
  const kind = entry.spelling?.["bare"];
  const isBare = (kind === "literal" || kind === "symbol") && BARE_VALUES[kind].test(value);
  return isBare ? new BareValue(value) : value;
};

import type { Argument } from "@verbind/core/internal";
import { argument } from "../../message/pieces.ts";
import { child, type TreeNode } from "./node.ts";

const NUMBER_STYLES: Record<string, string | undefined> = {
  compact: "::compact-short",
  compactLong: "::compact-long",
  decimalPattern: undefined,
  percentPattern: "percent",
};

const formatOf = (name: string, about: TreeNode): Argument | undefined => {
  const format = child(about, "format")?.text ?? "";
  if (Object.hasOwn(NUMBER_STYLES, format)) return argument(name, "number", NUMBER_STYLES[format]);
  const isSkeleton = child(about, "type")?.text === "DateTime" && /^[yMLdEjHmsz]+$/.test(format);
  return isSkeleton ? argument(name, "date", `::${format}`) : undefined;
};

/** The formats that an ARB file's `@key` gives to the arguments of `key`. Others are given to `lost`. */
export const formatsIn = (
  meta: TreeNode,
  lost: (name: string, format: string) => void,
): Map<string, Argument> | undefined => {
  const formats = new Map<string, Argument>();
  for (const { name, value } of child(meta, "placeholders")?.members ?? []) {
    const [formatted, format] = [formatOf(name, value), child(value, "format")?.text];
    if (formatted) formats.set(name, formatted);
    else if (format) lost(name, format);
  }
  return formats.size ? formats : undefined;
};

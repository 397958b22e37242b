import type { ErrorCode } from "../error.ts";
import { isString, own } from "../helpers.ts";
import type { Node } from "./parse.ts";
import { type AddPart, collectParts } from "./parts.ts";

/** Reports that a value cannot be shown. */
type ReportValue = (code: ErrorCode, placeholder: string) => void;

/**
 * Fills values into a message, and appends the result to `text`. With `addPart`, tags and values that are no text
 * go to that. `count` is the number that `#` stands for.
 */
export const format = (
  report: ReportValue,
  isolate: boolean | undefined,
  nodes: Node[],
  values: unknown,
  addPart?: AddPart,
  count?: number,
  text = "",
): string => {
  for (const node of nodes) {
    if (isString(node)) text += node;
    else {
      const value = node.name === "#" ? count : own(values, node.name);
      try {
        if (node.children) {
          text = addPart
            ? addPart(
                text,
                node.name,
                undefined,
                collectParts((addChild) =>
                  format(report, isolate, node.children!.slice(1, -1), values, addChild, count),
                ),
              )
            : format(report, isolate, node.children, values, addPart, count, text);
        } else if (value === undefined) {
          text += `{${node.name}}`;
          report("missing-value", `{${node.name}}`);
        } else if (node.cases) {
          const rest = Number(value) - node.offset!;
          const branch =
            node.cases.get(`=${value}`) ??
            node.cases.get(node.formatter?.(rest) ?? `${value}`) ??
            node.cases.get("other")!;
          text = format(report, isolate, branch, values, addPart, rest, text);
        } else if (node.formatter) {
          text += node.formatter(value);
        } else if (addPart && Object(value) === value) {
          text = addPart(text, node.name, value);
        } else if (value !== false) {
          text += isolate && isString(value) ? `\u2068${value}\u2069` : (value ?? "");
        }
      } catch {
        text += `{${node.name}}`;
        report("invalid-value", `{${node.name}}`);
      }
    }
  }
  return text;
};

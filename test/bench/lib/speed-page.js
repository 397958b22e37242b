// Puts the figures of a whole run into docs/speed.md.
import fs from "node:fs";
import path from "node:path";
import { root } from "./harness.js";

const PAGE = path.join(root, "../../docs/speed.md");

const lineOf = (cells) => `| ${cells.map((cell) => cell ?? "-").join(" | ")} |`.replaceAll("<", "&lt;");

/** Replaces the rows of the page's table that has this head. */
export function replaceTable(head, rows) {
  const lines = fs.readFileSync(PAGE, "utf8").split("\n");
  const headIndex = lines.indexOf(lineOf(head));
  if (headIndex < 0) throw new Error(`docs/speed.md has no table with the head ${lineOf(head)}`);
  const firstRow = headIndex + 2;
  lines.splice(firstRow, lines.indexOf("", firstRow) - firstRow, ...rows.map(lineOf));
  fs.writeFileSync(PAGE, lines.join("\n"));
}

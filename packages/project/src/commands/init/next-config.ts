// Wraps what `next.config` exports in `withVerbind`.
import type { Node } from "@babel/types";
import { spanOf } from "../../scan/nodes.ts";
import { type CodeEdit, countNames } from "./code-edits.ts";
import { findExport } from "./config-script.ts";
import { addingImport, inserting, semicolonOf, stringCode } from "./insertions.ts";
import type { ParsedScript } from "./parsed-script.ts";
import type { ConfigChange } from "./site-config.ts";

const FUNCTIONS = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"];

const importCode = (specifier: string, isCommonJs: boolean): string =>
  isCommonJs ? `const { withVerbind } = require(${specifier})` : `import { withVerbind } from ${specifier}`;

/** Whether a value means the same as an argument. A function's name would no longer be visible outside it. */
const canBeArgument = (script: ParsedScript, value: Node): boolean => {
  if (value.type === "FunctionDeclaration") return !value.id || countNames(script).get(value.id.name) === 1;
  return value.type !== "SequenceExpression" && !value.type.endsWith("Declaration");
};

/** `next build` checks the types of its config. A constant without a type has `string` where Next.js wants `"export"`. */
const mayFailTypeCheck = (script: ParsedScript, value: Node): boolean => {
  const isWrittenInPlace = value.type === "ObjectExpression" || FUNCTIONS.includes(value.type);
  const hasType = script.nodes.some((node) => node.type === "Identifier" && node.name === "NextConfig");
  return script.path.endsWith("ts") && !isWrittenInPlace && !hasType;
};

const editsFor = (script: ParsedScript): CodeEdit[] | undefined => {
  const exported = findExport(script);
  if (!exported || countNames(script).has("withVerbind")) return undefined;
  const { value, isCommonJs } = exported;
  if (!canBeArgument(script, value) || mayFailTypeCheck(script, value)) return undefined;
  const { start, end } = spanOf(value);
  const space = /\w/.test(script.text.charAt(start - 1)) ? " " : "";
  const semicolon = value.type === "FunctionDeclaration" ? semicolonOf(script) : "";
  return [
    addingImport(script, importCode(stringCode(script, "verbind/next"), isCommonJs)),
    inserting(start, `${space}withVerbind(`),
    inserting(end, `)${semicolon}`),
  ];
};

const stepFor = (path: string, text: string): string => {
  const isCommonJs = text.includes("module.exports");
  const typeNote = path.endsWith("ts") ? ' It must have the type NextConfig, from "next".' : "";
  return [
    `In ${path}, wrap the exported config in withVerbind, outside any other plugin.${typeNote}`,
    `${importCode('"verbind/next"', isCommonJs)};`,
    `${isCommonJs ? "module.exports =" : "export default"} withVerbind(nextConfig);`,
  ].join("\n");
};

/** The change that sets Verbind up in `next.config`. */
export const NEXT_CHANGE: ConfigChange = {
  summary: "wrapped the config in withVerbind",
  // Next.js takes a `.js` file for CommonJS unless package.json says otherwise.
  newPath: { ts: "next.config.ts", js: "next.config.mjs" },
  newText: 'import { withVerbind } from "verbind/next";\n\nexport default withVerbind({});\n',
  editsFor,
  stepFor,
};

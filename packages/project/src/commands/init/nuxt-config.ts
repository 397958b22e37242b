// Adds Verbind to the `modules` of `nuxt.config`.
import type { Node, ObjectExpression } from "@babel/types";
import { identifierText, nameOf } from "../../scan/nodes.ts";
import type { CodeEdit } from "./code-edits.ts";
import { findExport, soleValueOf } from "./config-script.ts";
import { addingItem, stringCode } from "./insertions.ts";
import type { ParsedScript } from "./parsed-script.ts";
import type { ConfigChange } from "./site-config.ts";

/** The object that is exported, with or without `defineNuxtConfig`. Any other function may change it. */
const configObjectIn = (script: ParsedScript, node: Node): ObjectExpression | undefined => {
  const value = soleValueOf(script, node);
  if (value.type === "ObjectExpression") return value;
  if (value.type !== "CallExpression" || identifierText(value.callee) !== "defineNuxtConfig")
    return undefined;
  return value.arguments[0] && configObjectIn(script, value.arguments[0]);
};

const editFor = (script: ParsedScript, config: ObjectExpression): CodeEdit | undefined => {
  const name = stringCode(script, "verbind/nuxt");
  // A spread or a computed name may set `modules` too, and the last one wins.
  const last = config.properties.findLast((property) => (nameOf(property) ?? "modules") === "modules");
  if (!last) return addingItem(script, config, `modules: [${name}]`);
  if (last.type !== "ObjectProperty" || nameOf(last) !== "modules") return undefined;
  const modules = soleValueOf(script, last.value);
  return modules.type === "ArrayExpression" ? addingItem(script, modules, name) : undefined;
};

const editsFor = (script: ParsedScript): CodeEdit[] | undefined => {
  const exported = findExport(script);
  const config = exported && configObjectIn(script, exported.value);
  const edit = config && editFor(script, config);
  return edit && [edit];
};

/** The change that sets Verbind up in `nuxt.config`. */
export const NUXT_CHANGE: ConfigChange = {
  summary: 'added "verbind/nuxt" to modules',
  newPath: { ts: "nuxt.config.ts", js: "nuxt.config.ts" },
  newText: 'export default defineNuxtConfig({\n  modules: ["verbind/nuxt"],\n});\n',
  editsFor,
  stepFor: (path) => `In ${path}, add Verbind to the modules that you have:\nmodules: ["verbind/nuxt"]`,
};

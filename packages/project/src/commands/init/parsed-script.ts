import { extname, posix } from "node:path";
import type { ImportDeclaration, Node, Statement } from "@babel/types";
import { childNodesOf, identifierText, type OptionalNode, spanOf, unwrap } from "../../scan/nodes.ts";
import { parseScript } from "../../scan/script.ts";
import type { AppSources } from "./sources.ts";

/** Where an imported name comes from. */
export interface ImportedName {
  source: string;
  /** The export's name. A namespace counts as `default`. */
  name: string;
}

/** The module that an import names. One of a package's builds, as in `vue-i18n/dist/vue-i18n.js`, counts as the package. */
export const moduleOf = ({ source }: ImportDeclaration): string =>
  source.value.replace(/(?<=^[\w-]+)\/dist\/.*/, "");

/** A script of the app, with the questions that `init` asks about it. */
export class ParsedScript {
  readonly path: string;
  readonly text: string;
  /** Every node, each before those within it. */
  readonly nodes: Node[] = [];
  /** The nodes at the top level. */
  readonly statements: Statement[];
  readonly imports: ImportDeclaration[];
  readonly #parents = new Map<Node, Node>();
  readonly #sources: AppSources;

  constructor(path: string, text: string, sources: AppSources = new Map()) {
    this.path = path;
    this.text = text;
    this.#sources = sources;
    this.statements = parseScript(text, extname(path));
    this.imports = this.statements.filter((statement) => statement.type === "ImportDeclaration");
    for (const statement of this.statements) this.#add(statement);
  }

  #add(node: Node): void {
    this.nodes.push(node);
    for (const child of childNodesOf(node)) {
      this.#parents.set(child, node);
      this.#add(child);
    }
  }

  /** A statement at the top level has no parent. */
  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  textOf(node: Node): string {
    const { start, end } = spanOf(node);
    return this.text.slice(start, end);
  }

  /** The white space that starts a node's first line. */
  indentOf(node: Node): string {
    const lineStart = this.text.lastIndexOf("\n", spanOf(node).start) + 1;
    return /^[ \t]*/.exec(this.text.slice(lineStart))?.[0] ?? "";
  }

  /** A node's text without the indentation of its place, so that it can stand in another. */
  codeOf(node: Node): string {
    return this.textOf(node).replaceAll(`\n${this.indentOf(node)}`, "\n");
  }

  /** The import that an identifier stands for. */
  importOf(node: OptionalNode): ImportedName | undefined {
    if (node?.type !== "Identifier") return undefined;
    for (const declaration of this.imports) {
      const specifier = declaration.specifiers.find(({ local }) => local.name === node.name);
      if (!specifier) continue;
      const name = specifier.type === "ImportSpecifier" ? identifierText(specifier.imported) : undefined;
      return { source: moduleOf(declaration), name: name ?? "default" };
    }
    return undefined;
  }

  /** The value of the constant of this name, if the file has exactly one. */
  #constant(name: string): OptionalNode {
    const declarators = this.nodes
      .filter((node) => node.type === "VariableDeclaration")
      .filter(({ kind }) => kind === "const")
      .flatMap(({ declarations }) => declarations)
      .filter(({ id }) => identifierText(id) === name);
    return declarators.length === 1 ? declarators[0]?.init : undefined;
  }

  /** An expression, or the value of the constant that it names. */
  resolve(node: Node, seen: Node[] = []): Node {
    const inner = unwrap(node);
    const value = inner.type === "Identifier" && this.#constant(inner.name);
    return value && !seen.includes(value) ? this.resolve(value, [...seen, value]) : inner;
  }

  /** The app's script that a relative specifier names, or one that starts with an alias such as `@/`. */
  #scriptAt(specifier: string): ParsedScript | undefined {
    const relative = posix.join(posix.dirname(this.path), specifier);
    const wanted = specifier.startsWith(".") ? relative : specifier.replace(/^[@~]\//, "src/");
    const bare = (path: string): string => path.replace(/(\/index)?\.[cm]?[jt]sx?$/, "");
    const found = [...this.#sources].find(([path]) => bare(path) === bare(wanted));
    return found && tryParsing(...found);
  }

  /** The text of a string, also through a constant of this file or of one that it imports. */
  stringOf(node: OptionalNode): string | undefined {
    if (!node) return undefined;
    const value = this.resolve(node);
    if (value.type === "StringLiteral") return value.value;
    if (value.type === "TemplateLiteral" && value.expressions.length === 0) return value.quasis[0]?.value.raw;
    const imported = this.importOf(value);
    const other = imported && this.#scriptAt(imported.source);
    return other && other.stringOf(other.#constant(imported.name));
  }

  /** The texts of a string or a list, if all can be read. */
  stringsOf(node: OptionalNode): string[] | undefined {
    if (!node) return undefined;
    const value = this.resolve(node);
    const items = value.type === "ArrayExpression" ? value.elements : [value];
    const texts = items.map((item) => this.stringOf(item));
    return texts.every((text) => text !== undefined) ? texts : undefined;
  }

  /** The value of `true` or `false`. */
  booleanOf(node: OptionalNode): boolean | undefined {
    const value = node && this.resolve(node);
    return value?.type === "BooleanLiteral" ? value.value : undefined;
  }
}

/** Parses a script. One with a syntax error gives nothing; `verbind check` reports it. */
export const tryParsing = (path: string, text: string, sources?: AppSources): ParsedScript | undefined => {
  try {
    return new ParsedScript(path, text, sources);
  } catch {
    return undefined;
  }
};

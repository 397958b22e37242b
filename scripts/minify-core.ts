import { transformSync } from "esbuild";
import { minify, type MinifyOptions } from "terser";
import type { Rolldown } from "tsdown";
import { orderForGzip } from "./order-for-gzip.ts";

/**
 * Properties that never leave the core, by the object that has them. An app's minifier has to keep every property
 * name, so these are shortened here: the first of each object to `e`, the second to `t`, and so on. No option, result
 * or built-in that the core uses may have one of these names, and a name that two objects have takes the same place
 * in both. The suites also run on the built package, and would show a mistake.
 */
const INTERNAL_PROPERTIES = {
  Shared: "formatter version catalogs listeners chain report sources languageList table catalog",
  Catalog: "controller version waiters provider spelling content fraction",
  Store: "settings target snapshot view overtake",
  // `t` is public, and holds its own place.
  I18n: "settings t shared",
  Subtags: "variety suffix tag writing likelyRegion parsed",
  Placeholder: "formatter cases offset",
  Table: "entry lookUp",
  OpenTag: "index",
};

const SHORT_NAMES = new Map(
  Object.values(INTERNAL_PROPERTIES).flatMap((names) =>
    names.split(" ").map((name, place) => [name, "etnosracil"[place]!] as const),
  ),
);

/** Terser takes names from its cache before it invents any, and writes to that. */
const nameCache = (): object => ({
  props: { props: Object.fromEntries([...SHORT_NAMES].map(([name, short]) => [`$${name}`, short])) },
});

const OPTIONS: MinifyOptions = {
  module: true,
  ecma: 2022,
  // Inlined functions and rewritten comparisons are shorter, but compress worse.
  compress: {
    passes: 3,
    reduce_funcs: false,
    comparisons: false,
    join_vars: false,
    pure_getters: true,
    keep_fargs: false,
    unsafe: true,
  },
  mangle: {
    properties: { builtins: true, regex: RegExp(`^(${[...SHORT_NAMES.keys()].join("|")})$`) },
  },
};

/** What is used here of terser's syntax tree. */
interface Statement {
  definitions?: { value: { TYPE: string } }[];
  print_to_string(): string;
}

/** Such a declaration evaluates nothing of the others, so it can stand anywhere before those that do. */
const isMovable = ({ definitions }: Statement): boolean =>
  definitions?.every(({ value }) => /^(Arrow|RegExp|Object|ClassExpression)$/.test(value.TYPE)) ?? false;

const reorder = (statements: Statement[]): Statement[] => {
  const movable = statements.filter(isMovable);
  const fixed = statements.filter((statement) => !isMovable(statement));
  // They are measured as an app's minifier will spell them.
  const marked = [...movable, ...fixed].map((statement) => statement.print_to_string()).join(";BOUNDARY();");
  const texts = transformSync(marked, { minify: true, format: "esm" }).code.split(
    /[,;]BOUNDARY\(\)[,;](?:const |var )?/,
  );
  const order = orderForGzip(texts.slice(0, movable.length), texts.slice(movable.length).join(","));
  return [...order.map((index) => movable[index]!), ...fixed];
};

/** Minifies the core further than an app's bundler can. Its source map leads back to the source. */
export const minifyCore = (): Rolldown.Plugin => ({
  name: "minify-core",
  async renderChunk(code, chunk) {
    // It has the least room in its budget. Its names stay, for those who step through it.
    if (chunk.fileName === "vue.js") {
      const result = await minify(code, {
        ...OPTIONS,
        mangle: false,
        format: { beautify: true, preserve_annotations: true },
        sourceMap: true,
      });
      return { code: result.code!, map: result.map as string };
    }
    if (chunk.fileName === "chunks/inspect.js") {
      const result = await minify(code, { ...OPTIONS, nameCache: nameCache(), sourceMap: true });
      return { code: result.code!, map: result.map as string };
    }
    if (chunk.fileName !== "chunks/core.js") return undefined;
    const { ast } = (await minify(code, {
      ...OPTIONS,
      nameCache: nameCache(),
      format: { ast: true, code: false },
    } as MinifyOptions)) as {
      ast: { body: Statement[] };
    };
    ast.body = reorder(ast.body);
    const result = await minify(ast as never, {
      compress: false,
      mangle: false,
      format: { preserve_annotations: true },
      sourceMap: true,
    });
    return { code: result.code!, map: result.map as string };
  },
});

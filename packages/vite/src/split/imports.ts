// Makes a chunk's dynamic imports wait for their text.
import { init, parse } from "es-module-lexer";
import type MagicString from "magic-string";

/** Vite wraps an import in this call, which waits for the chunk's style sheets before it imports. */
const PRELOAD_CALL = /__vitePreload[$\d]*(?=\()/g;

/** The expression for the global through which the chunks of one build reach its runtime. */
export const bridgeCode = (buildId: string): string => {
  const global = `globalThis[Symbol.for("verbind.split.${buildId}")]`;
  return `(${global} || (${global} = {}))`;
};

/** Function declarations are hoisted, so these can stand at the end. They pass no transform, and so use old syntax. */
const helpersCode = (buildId: string): string => `
function __verbindStart(pieces, file, preload) {
  const bridge = ${bridgeCode(buildId)};
  if (bridge.start) bridge.start(pieces, new URL(file, import.meta.url).href);
  else bridge.early = pieces.concat(bridge.early || []);
  return preload;
}
function __verbindText(pieces, file) {
  const bridge = ${bridgeCode(buildId)};
  __verbindStart(pieces, file);
  return bridge.need ? bridge.need(pieces) : Promise.resolve();
}
`;

/** Where an `import(...)` stands, and its specifier unless that is computed. */
interface DynamicImport {
  start: number;
  end: number;
  specifier: string | undefined;
}

const dynamicImportsIn = async (code: string): Promise<DynamicImport[]> => {
  await init;
  const [imports] = parse(code);
  return imports.filter(({ d }) => d >= 0).map(({ ss, se, n }) => ({ start: ss, end: se, specifier: n }));
};

/** Wraps each import for whose specifier `piecesOf` gives some pieces. */
export const wrapImports = async (
  code: MagicString,
  buildId: string,
  piecesOf: (specifier: string) => number[],
): Promise<void> => {
  let previousEnd = 0;
  let isWrapped = false;
  for (const { start, end, specifier } of await dynamicImportsIn(code.original)) {
    const pieces = specifier?.startsWith(".") ? piecesOf(specifier) : [];
    if (pieces.length) {
      const target = `${JSON.stringify(pieces)}, ${JSON.stringify(specifier)}`;
      const preload = [...code.original.slice(previousEnd, start).matchAll(PRELOAD_CALL)].at(-1);
      if (preload) {
        const offset = previousEnd + preload.index;
        code.update(offset, offset + preload[0].length, `__verbindStart(${target}, ${preload[0]})`);
      }
      code.appendRight(start, `__verbindText(${target}).then(() => `).appendLeft(end, ")");
      isWrapped = true;
    }
    previousEnd = end;
  }
  if (isWrapped) code.append(helpersCode(buildId));
};

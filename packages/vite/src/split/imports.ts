// Makes a chunk's dynamic imports wait for their text.
import type MagicString from "magic-string";

/** Each dynamic import, with the specifier if that is a relative path. */
const DYNAMIC_IMPORT = /\bimport\((?:\s*(["'`])(\.[^"'`]+)\1\s*\))?/g;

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

/** Wraps each import for whose specifier `piecesOf` gives some pieces. */
export const wrapImports = (
  code: MagicString,
  buildId: string,
  piecesOf: (specifier: string) => number[],
): void => {
  let previousEnd = 0;
  let isWrapped = false;
  for (const { index, 0: call, 2: specifier } of code.original.matchAll(DYNAMIC_IMPORT)) {
    const pieces = specifier ? piecesOf(specifier) : [];
    if (pieces.length) {
      const target = `${JSON.stringify(pieces)}, ${JSON.stringify(specifier)}`;
      const preload = [...code.original.slice(previousEnd, index).matchAll(PRELOAD_CALL)].at(-1);
      if (preload) {
        const start = previousEnd + preload.index;
        code.update(start, start + preload[0].length, `__verbindStart(${target}, ${preload[0]})`);
      }
      code.appendRight(index, `__verbindText(${target}).then(() => `).appendLeft(index + call.length, ")");
      isWrapped = true;
    }
    previousEnd = index + call.length;
  }
  if (isWrapped) code.append(helpersCode(buildId));
};

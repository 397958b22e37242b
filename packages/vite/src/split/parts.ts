// Reads from a bundle which modules load with the page, and which with each dynamic import.
import type { BundledModule, BundleParts } from "@verbind/project/internal";
import type { Rollup } from "vite";
import { MAIN_ID, resolvedId } from "../modules.ts";

/** What is needed of a chunk. Rollup and Rolldown both give it. */
export type ChunkInfo = Pick<
  Rollup.RenderedChunk,
  "fileName" | "name" | "isEntry" | "facadeModuleId" | "moduleIds" | "imports" | "dynamicImports"
>;

type ModuleInfoOf = (id: string) => Pick<Rollup.ModuleInfo, "code" | "importedIds"> | null;

/** The parts of a bundle, with the chunk that each lazy one begins at. */
export interface ChunkParts extends BundleParts {
  targets: ChunkInfo[];
}

const STYLE_SHEET = /\.(css|less|s[ac]ss|styl|pcss)($|\?)/;

/** A library's words would match many keys by chance. If one does ask for a key, that loads on demand. */
export const isLibrary = (id: string): boolean => /[/\\]node_modules[/\\](?!\.)/.test(id);

const mayUseKeys = (id: string): boolean =>
  !isLibrary(id) &&
  !STYLE_SHEET.test(id) &&
  !id.startsWith(resolvedId(MAIN_ID)) &&
  !/^\0(vite|rolldown)/.test(id);

/** A block of a Vue file counts as that file. Any other query, such as `?raw`, makes something else of it. */
const pathOf = (id: string): string => id.replace(/\?vue&.*/, "");

/** Some chunks, and all that they import statically. */
const closureOf = (roots: ChunkInfo[], chunks: Record<string, ChunkInfo>): Set<ChunkInfo> => {
  const closure = new Set(roots);
  for (const { imports } of closure) {
    for (const name of imports) if (chunks[name]) closure.add(chunks[name]);
  }
  return closure;
};

/** Divides a bundle into parts. Unless `hasLazyParts`, all of it counts as loading with the page. */
export const partsOf = (
  chunks: Record<string, ChunkInfo>,
  infoOf: ModuleInfoOf,
  hasLazyParts: boolean,
): ChunkParts => {
  const all = Object.values(chunks);
  const bundled = new Set(all.flatMap(({ moduleIds }) => moduleIds));
  const modules = new Map<string, BundledModule>();
  const moduleOf = (id: string): BundledModule => {
    if (!modules.has(id)) modules.set(id, { path: pathOf(id), code: () => infoOf(id)?.code ?? "" });
    return modules.get(id)!;
  };
  // A module whose constants have been inlined is in no chunk.
  const withInlined = (id: string): string[] => [
    id,
    ...(infoOf(id)?.importedIds ?? []).filter((imported) => !bundled.has(imported) && mayUseKeys(imported)),
  ];
  const modulesByChunk = new Map(
    all.map((chunk) => [chunk, chunk.moduleIds.filter(mayUseKeys).flatMap(withInlined).map(moduleOf)]),
  );
  const modulesIn = (some: ChunkInfo[]): BundledModule[] =>
    some.flatMap((chunk) => modulesByChunk.get(chunk)!);

  const first = closureOf(hasLazyParts ? all.filter(({ isEntry }) => isEntry) : all, chunks);
  const imported = new Set(all.flatMap(({ dynamicImports }) => dynamicImports));
  const targets = all.filter((chunk) => imported.has(chunk.fileName) && !first.has(chunk));
  const addedBy = (target: ChunkInfo): ChunkInfo[] =>
    [...closureOf([target], chunks)].filter((chunk) => !first.has(chunk));
  return { first: modulesIn([...first]), lazy: targets.map((target) => modulesIn(addedBy(target))), targets };
};

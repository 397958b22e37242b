import { gzipSync } from "node:zlib";
import { displayPath, type SplitText } from "@verbind/project/internal";
import { type ChunkInfo, isLibrary } from "./parts.ts";

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

const nameOf = ({ facadeModuleId, name }: ChunkInfo, root: string): string =>
  facadeModuleId && !facadeModuleId.startsWith("\0")
    ? displayPath(root, facadeModuleId.replace(/\?.*/, ""))
    : name;

/** A table of the text that the first page downloads, and of what each lazy part adds, in the source locale. */
export const splitReport = (
  { manifest, files, piecesByPart }: SplitText,
  targets: ChunkInfo[],
  root: string,
): string => {
  const sizes = (files.get(manifest.sourceLocale) ?? []).map((file) => gzipSync(file).length);
  const rowOf = (name: string, pieces: number[]): { name: string; bytes: number; count: number } => ({
    name,
    bytes: pieces.reduce((sum, piece) => sum + sizes[piece]!, 0),
    count: pieces.length,
  });
  const lazy = targets.flatMap((target, part) =>
    isLibrary(target.facadeModuleId ?? "") ? [] : rowOf(`+ ${nameOf(target, root)}`, piecesByPart[part]!),
  );
  const rests = manifest.channels.map((_, index) => manifest.firstRest + index);
  const rows = [
    rowOf("Every page", manifest.first),
    ...lazy.filter(({ count }) => count).sort((a, b) => b.bytes - a.bytes),
    rowOf("All text", [...manifest.first, ...rests]),
  ];
  const width = Math.max(...rows.map(({ name }) => name.length));
  const lines = rows.map(
    ({ name, bytes, count }) =>
      `  ${name.padEnd(width)} ${kilobytes(bytes).padStart(10)} in ${count} ${count === 1 ? "file" : "files"}`,
  );
  return [`Verbind: the text that each route downloads in ${manifest.sourceLocale}, gzipped`, ...lines].join(
    "\n",
  );
};

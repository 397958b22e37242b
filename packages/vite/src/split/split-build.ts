// The part of a build that the setting `split` adds. It is loaded only for that.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import { HEADER, loadSplit, type Project, type SplitText } from "@verbind/project/internal";
import MagicString from "magic-string";
import type { Rollup } from "vite";
import { chunkId, MAIN_ID, resolvedId } from "../modules.ts";
// oxlint-disable-next-line import/default
import runtimeCode from "./browser/index.ts?bundle";
import { bridgeCode, wrapImports } from "./imports.ts";
import { type ChunkInfo, partsOf } from "./parts.ts";
import { splitReport } from "./report.ts";

/** No catalog's chunk has a dot in its name. */
const RUNTIME_ID = chunkId("split.runtime");

/** Stands for arguments that are known only when the chunks are. */
const PLACEHOLDER = "__VERBIND_SPLIT__";

const MAIN_CODE = `${HEADER}import { splitOptions } from "${RUNTIME_ID}";
export const options = splitOptions(import.meta.url, ${PLACEHOLDER});
`;

/** How the text of one output is divided. */
interface SplitPlan {
  text: SplitText;
  /** The chunk at which each lazy part begins. */
  targets: ChunkInfo[];
  /** Tells this build from others on the same page. It does not change with the translations. */
  id: string;
}

const hasMain = ({ moduleIds }: ChunkInfo): boolean => moduleIds.includes(resolvedId(MAIN_ID));

/** Gives each lazily imported part of a browser's bundle its own text. */
export class SplitBuild {
  readonly #project: Project;
  /** By the format of the output, since a build for old browsers renders its chunks twice. */
  readonly #plans = new Map<string, Promise<SplitPlan>>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The code for a resolved id, if it is one of the modules that differ in a split build. */
  load(id: string): string | undefined {
    if (id === resolvedId(MAIN_ID)) return MAIN_CODE;
    return id === resolvedId(RUNTIME_ID) ? runtimeCode : undefined;
  }

  /** Edits a chunk, so that it knows the pieces and its imports wait for theirs. */
  async render(
    context: Rollup.PluginContext,
    source: string,
    chunk: ChunkInfo,
    { format, chunks }: { format: string; chunks: Record<string, ChunkInfo> },
  ): Promise<MagicString | undefined> {
    if (!this.#plans.has(format)) {
      if (!Object.values(chunks).some(hasMain)) return undefined;
      this.#plans.set(format, this.#plan(context, chunks, format));
    }
    const { text, targets, id } = await this.#plans.get(format)!;
    const code = new MagicString(source);
    if (hasMain(chunk))
      code.replace(PLACEHOLDER, () => `${JSON.stringify(text.manifest)}, ${bridgeCode(id)}`);
    await wrapImports(code, id, (specifier) => {
      const imported = posix.join(posix.dirname(chunk.fileName), specifier);
      return text.piecesByPart[targets.findIndex(({ fileName }) => fileName === imported)] ?? [];
    });
    return code.hasChanged() ? code : undefined;
  }

  /** Emits the pieces beside the chunk that loads them. Returns the table to print, if this output has text. */
  async emit(
    context: Rollup.PluginContext,
    bundle: Rollup.OutputBundle,
    format: string,
  ): Promise<string | undefined> {
    const plan = await this.#plans.get(format);
    const main = Object.values(bundle).find((output) => output.type === "chunk" && hasMain(output));
    this.#plans.delete(format);
    if (!plan || !main) return undefined;
    const { text, targets } = plan;
    for (const { locale, folder } of text.manifest.locales) {
      for (const [piece, source] of text.files.get(locale)!.entries()) {
        const fileName = posix.join(posix.dirname(main.fileName), "text", folder, `${piece}.json`);
        context.emitFile({ type: "asset", fileName, source });
      }
    }
    return splitReport(text, targets, this.#project.config.root);
  }

  async #plan(
    context: Rollup.PluginContext,
    chunks: Record<string, ChunkInfo>,
    format: string,
  ): Promise<SplitPlan> {
    // Only in ES modules can a dynamic import be told from other calls.
    const { targets, ...parts } = partsOf(chunks, (id) => context.getModuleInfo(id), format === "es");
    const { splitText } = await loadSplit();
    const text = await splitText(this.#project, parts);
    for (const pattern of text.idlePatterns) context.warn(`"${pattern}" in split.always matches no key.`);
    const keys = this.#project.catalogs
      .filter(({ locale }) => locale === this.#project.sourceLocale)
      .map(({ messages }) => Object.keys(messages));
    const id = createHash("sha256")
      .update(JSON.stringify([keys, text.piecesByPart]))
      .digest("hex")
      .slice(0, 8);
    return { text, targets, id };
  }
}

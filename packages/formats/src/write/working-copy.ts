import type { Problem } from "../model/types.ts";
import { assemble, type Assembly } from "../read/assembly.ts";
import { type LocatedFile, withBytes } from "../read/parse-file.ts";
import { editFile } from "./edit-file.ts";
import type { MessageEdit } from "./message-edit.ts";

/** A project's files while they are edited in several steps. Each step sees what the earlier ones have written. */
export class WorkingCopy {
  /** The new bytes of each file that has changed, by the file as it was at the start. */
  readonly contents = new Map<LocatedFile, Uint8Array>();
  readonly #original: Assembly;
  readonly #isAlone: boolean;
  #latest: Assembly;
  #isStale = false;

  constructor(original: Assembly, isAlone: boolean) {
    this.#original = original;
    this.#isAlone = isAlone;
    this.#latest = original;
  }

  /** Brings the assembly up to date, and returns it. Only the files that have changed are parsed again. */
  refresh(): Assembly {
    if (!this.#isStale) return this.#latest;
    const { files, settings, sourceLocale, sheets } = this.#original;
    const edited = files.map((file) => withBytes(this.#latestVersionOf(file), this.contents.get(file)));
    this.#latest = assemble(
      edited,
      { ...settings, sourceLocale },
      { isAlone: this.#isAlone, earlier: sheets },
    );
    this.#isStale = false;
    return this.#latest;
  }

  /** Takes one step. The edits are listed by the files as they were at the start. */
  write(edits: Map<LocatedFile, MessageEdit[]>): Problem[] {
    if (!edits.size) return [];
    const assembly = this.refresh();
    this.#isStale = true;
    return [...edits].flatMap(([file, inFile]) => {
      const { bytes, problems } = editFile(assembly, this.#latestVersionOf(file), inFile, this.#isAlone);
      if (bytes !== file.bytes) this.contents.set(file, bytes);
      return problems;
    });
  }

  #latestVersionOf(file: LocatedFile): LocatedFile {
    return this.#latest.files[this.#original.files.indexOf(file)]!;
  }
}

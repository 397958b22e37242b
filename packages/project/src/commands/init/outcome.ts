import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../support/disk.ts";

/** A file of the user's that `init` has edited. */
export interface ChangedFile {
  path: string;
  /** What the edit does. */
  summary: string;
}

/** Records what `init` has created and changed, and what it leaves to the user. */
export class InitOutcome {
  readonly created: string[] = [];
  readonly changed: ChangedFile[] = [];
  /** What is left to do by hand. All lines but a step's first are its details. */
  readonly steps: string[] = [];
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  /** Creates a file, unless it exists. */
  async create(path: string, content: string): Promise<void> {
    if (existsSync(join(this.#root, path))) return;
    await writeAtomically(join(this.#root, path), content);
    this.created.push(path);
  }

  /** Gives a file that exists a new text. */
  async change(path: string, content: string, summary: string): Promise<void> {
    await writeAtomically(join(this.#root, path), content);
    this.changed.push({ path, summary });
  }
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../support/disk.ts";

/** Records what `init` has created, and what it leaves to the user. */
export class InitOutcome {
  readonly created: string[] = [];
  /** What is left to do by hand, because it would change a file. All lines but a step's first are its details. */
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
}

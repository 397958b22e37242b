import { FileError } from "../text/file-error.ts";

/** The size of the largest file that is read. */
export const MAX_BYTES = 64 * 2 ** 20;

/** How deep values, entities and references may nest. */
export const MAX_DEPTH = 100;

/** How many times its own size a file may yield through aliases, entities, references or compression. */
const MAX_FACTOR = 100;

/** Even the smallest file may yield this much. */
const MIN_BUDGET = 2 ** 22;

/** No file may yield more than this. */
const MAX_BUDGET = 2 ** 28;

/** The error for a file that nests deeper than `MAX_DEPTH`. */
export const tooDeep = (line?: number): FileError =>
  new FileError(`it nests more than ${MAX_DEPTH} levels deep`, line);

/** A function that counts what a file of this size yields, and throws past the limit. */
export const createBudget = (size: number): ((amount: number) => void) => {
  let left = Math.min(Math.max(size * MAX_FACTOR, MIN_BUDGET), MAX_BUDGET);
  return (amount) => {
    left -= amount;
    if (left < 0) throw new FileError(`it expands to more than ${MAX_FACTOR} times its size, or 256 MB`);
  };
};

import { FileError } from "../text/file-error.ts";

export const MAX_BYTES = 64 * 2 ** 20;

export const MAX_DEPTH = 100;

/** How many times its own size a file may yield through aliases, entities, references or compression. */
const MAX_FACTOR = 100;

/** Small files may yield this much in any case, and no file more than the ceiling. */
const [FLOOR, CEILING] = [2 ** 22, 2 ** 28];

export const tooDeep = (line?: number): FileError =>
  new FileError(`it nests more than ${MAX_DEPTH} levels deep`, line);

/** A function that counts what a file of this size yields, and throws past the limit. */
export const createBudget = (size: number): ((amount: number) => void) => {
  let left = Math.min(Math.max(size * MAX_FACTOR, FLOOR), CEILING);
  return (amount) => {
    if ((left -= amount) < 0)
      throw new FileError(`it expands to more than ${MAX_FACTOR} times its size, or 256 MB`);
  };
};

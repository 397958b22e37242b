// A text is written into a file in an older encoding only if its bytes are sure to be right.
import { CannotWrite, type UnitChange } from "../model/container.ts";
import { textsOf } from "../model/units.ts";
import type { ParsedFile } from "../read/parse-file.ts";
import { canEncode, isWestern } from "../text/encoding.ts";
import type { MessageEdit } from "./message-edit.ts";

const beyondAscii = (texts: string[]): string[] => texts.join("").match(/\P{ASCII}/gu) ?? [];

const unknownEncoding = (character: string): string =>
  `the file is not UTF-8 and declares no encoding, so "${character}" cannot be written safely; save the file as UTF-8`;

/** Throws `CannotWrite` for changes that are right only if the file is in Windows-1252, which its locale makes unlikely. */
export const vetGuessedEncoding = (
  changes: UnitChange[],
  { encoding, document }: ParsedFile,
  locale: string,
): void => {
  if (!encoding?.isGuess || isWestern(locale) || !changes.length) return;
  // Any write would turn the stray bytes into the letters for which they were taken.
  if (encoding.isMixed)
    throw new CannotWrite(
      "the file mixes UTF-8 with another encoding, which is unknown; save all of it as UTF-8",
    );
  if (encoding.name === "utf-8" || document?.defaultsToLatin1) return;
  const texts = changes.flatMap(({ key, unit, text }) => [unit ? "" : key, ...textsOf(text)]);
  // The other characters are escaped, or fail when the file is read back.
  const doubtful = beyondAscii(texts).find((character) => canEncode(encoding, character));
  if (doubtful) throw new CannotWrite(unknownEncoding(doubtful));
};

/** Why an edit has not come back as it was written, if that is the fault of the file's encoding. */
export const encodingFault = (
  { key, message = "" }: MessageEdit,
  { encoding }: ParsedFile,
  result = "",
): string | undefined => {
  if (!encoding) return undefined;
  const lost = beyondAscii([message, result ? "" : key]).find(
    (character) => !canEncode(encoding, character) && !result.includes(character),
  );
  if (!lost) return undefined;
  if (!encoding.charset) return unknownEncoding(lost);
  return `the file's charset ${encoding.charset} has no "${lost}"; save the file as UTF-8, and change the charset that it declares`;
};

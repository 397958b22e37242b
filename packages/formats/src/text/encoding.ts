import { memoize } from "@verbind/core/internal";
import { FileError } from "./file-error.ts";

/** How a file's text is stored as bytes. */
export interface TextEncoding {
  /** As `TextDecoder` names it. */
  name: string;
  mark: number[];
  /** The bytes are not what the file says, or it says nothing and they are not UTF-8. */
  isGuess?: boolean;
  /** It is UTF-8 with some bytes of another encoding. */
  isMixed?: boolean;
  /** The older charset that the file declares and is read in, as the file spells it. */
  charset?: string | undefined;
}

const MARKS: TextEncoding[] = [
  { name: "utf-8", mark: [0xef, 0xbb, 0xbf] },
  { name: "utf-16le", mark: [0xff, 0xfe] },
  { name: "utf-16be", mark: [0xfe, 0xff] },
];

/** The bytes 0x80 to 0x9F of Windows-1252, which some versions of Node decode as Latin-1. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const decodeAs = (name: string, bytes: Uint8Array): string | undefined => {
  try {
    const text = new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
    return name === "windows-1252"
      ? text.replace(/[\x80-\x9f]/g, (c1) => WINDOWS[c1.charCodeAt(0) - 0x80]!)
      : text;
  } catch {
    return undefined;
  }
};

/** Without a mark, UTF-16 shows in the zero bytes of its Latin characters, which no other text has. */
const unmarkedUtf16 = (bytes: Uint8Array): string | undefined => {
  const zeros = [0, 0];
  for (const [index, byte] of bytes.subarray(0, 1000).entries()) if (!byte) zeros[index % 2]!++;
  const least = Math.min(bytes.length, 1000) / 20;
  if (zeros[1]! > least && zeros[1]! > 4 * zeros[0]!) return "utf-16le";
  return zeros[0]! > least && zeros[0]! > 4 * zeros[1]! ? "utf-16be" : undefined;
};

const nameOf = (charset: string): string => {
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    throw new FileError(`it declares the charset ${charset}, which is unknown; save it as UTF-8`);
  }
};

/** How many bytes a UTF-8 sequence has, given a first byte that is not ASCII. */
const sequenceLength = (firstByte: number): number => {
  if (firstByte >= 0xf0) return 4;
  return firstByte >= 0xe0 ? 3 : 2;
};

/** UTF-8 with a few stray bytes, which are read one by one as Windows-1252. Valid sequences are too rare to be chance. */
const decodeMixed = (bytes: Uint8Array): string | undefined => {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const lossy = decoder.decode(bytes);
  const strays = lossy.split("\ufffd").length - 1;
  if (lossy.replace(/[\0-\x7f\ufffd]+/g, "").length < strays) return undefined;
  let [text, start] = ["", 0];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at]! < 0x80) continue;
    const length = sequenceLength(bytes[at]!);
    if (decoder.decode(bytes.subarray(at, at + length)).includes("\ufffd")) {
      text +=
        decoder.decode(bytes.subarray(start, at)) + decodeAs("windows-1252", bytes.subarray(at, at + 1))!;
      start = at + 1;
    } else at += length - 1;
  }
  return text + decoder.decode(bytes.subarray(start));
};

/** The text of a file, without its byte-order mark. */
export const decode = (bytes: Uint8Array, charset?: string): [string, TextEncoding] => {
  if (/^(255,254,0,0|0,0,254,255)$/.test(bytes.subarray(0, 4).join()))
    throw new FileError("it is UTF-32; save it as UTF-8");
  const marked = MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const body = bytes.subarray(marked?.mark.length ?? 0);
  const certain = marked?.name ?? unmarkedUtf16(bytes);
  if (certain) {
    const text = decodeAs(certain, body);
    if (text === undefined)
      throw new FileError(`it begins as ${certain.toUpperCase()}, but is damaged or cut off`);
    return [text, { name: certain, mark: marked?.mark ?? [] }];
  }

  // Tools often save UTF-8 under an old declaration, and other text is hardly ever valid UTF-8 by chance.
  const declared = charset && !/^utf-?(8|16)/i.test(charset) ? nameOf(charset) : undefined;
  const utf8 = decodeAs("utf-8", body);
  if (utf8 !== undefined && !(declared && utf8.length === body.length)) {
    return [utf8, { name: "utf-8", mark: [], isGuess: !!declared }];
  }
  const mixed = declared ? undefined : decodeMixed(body);
  if (mixed) return [mixed, { name: "utf-8", mark: [], isGuess: true, isMixed: true }];
  const text = declared && decodeAs(declared, body);
  if (declared && text === undefined) throw new FileError(`it is not valid ${charset}, as it declares`);
  return [
    text ?? decodeAs("windows-1252", body)!,
    { name: declared ?? "windows-1252", mark: [], isGuess: !declared, charset: declared && charset },
  ];
};

/** Browsers only decode older encodings, so the way back is found by decoding each byte and pair of bytes. */
const bytesByCharacter = /* @__PURE__ */ memoize((name: string): Map<string, number[]> => {
  const table = new Map<string, number[]>();
  const learn = (bytes: number[]): boolean => {
    const character = decodeAs(name, Uint8Array.from(bytes));
    if (character && !table.has(character)) table.set(character, bytes);
    return !!character;
  };
  for (let first = 0; first < 256; first++) {
    if (!learn([first])) for (let second = 0x40; second < 256; second++) learn([first, second]);
  }
  return table;
});

/** Whether an encoding has this character. */
export const canEncode = ({ name, charset = "" }: TextEncoding, character: string): boolean => {
  if (name.startsWith("utf")) return true;
  const [byte] = bytesByCharacter(name).get(character) ?? [];
  if (byte === undefined) return false;
  // Browsers read some ISO charsets as those of Windows, which have characters such as `€` where ISO has none.
  return byte < 0x80 || byte >= 0xa0 || !/8859|latin/i.test(charset);
};

/** A character that the encoding lacks becomes a question mark, which reading the file back then shows. */
export const encode = (text: string, { name, mark }: TextEncoding): Uint8Array => {
  const marked = mark.length ? `\ufeff${text}` : text;
  if (name === "utf-8") return new TextEncoder().encode(marked);
  if (name.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let index = 0; index < marked.length; index++)
      view.setUint16(index * 2, marked.charCodeAt(index), name === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  const table = bytesByCharacter(name);
  return Uint8Array.from([...text].flatMap((character) => table.get(character) ?? 0x3f));
};

/** Whether a language's code page is Windows-1252, as which a file is read that is not UTF-8. */
export const isWestern = (locale: string): boolean =>
  /^(af|ca|da|de|en|es|eu|fi|fil|fo|fr|ga|gl|id|is|it|ms|nb|nl|nn|no|pt|sv|sw)(-|$)/.test(locale);

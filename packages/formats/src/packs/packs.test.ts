import fc from "fast-check";
import { expect, test } from "vitest";
import { inputOf, toBytes } from "../internal.ts";
import { packFormatFor } from "./index.ts";

const PIECES = [
  ...`'"\\,;|#<>&{}=+-@: \t\n/._é😀\u2028\x85`,
  "007",
  "1/2",
  "true",
  "May 5",
  "_x0041_",
  "key",
  "stamp",
  "&amp;",
  "]]>",
  "~",
  "a",
  "msgid",
];
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(""));

const rows = fc.array(
  fc.record({
    key: text,
    source: text,
    notes: fc.array(text, { maxLength: 2 }),
    places: fc.array(text, { maxLength: 1 }),
    message: fc.oneof(text, fc.constant("")),
    previous: fc.option(text, { nil: undefined }),
  }),
  { maxLength: 4 },
);

const locales = { sourceLocale: "en", locales: ["pt-BR"] };
const EXTENSIONS = ["xlsx", "csv", "tsv", "xlf", "po", "yaml"];

const write = (extension, given) =>
  toBytes(
    packFormatFor(`job.${extension}`).write({
      ...locales,
      rows: given.map(({ message, previous, ...row }, index) => ({
        ...row,
        channel: "default",
        stamp: `v1.${index}.b.pt-BR:c`,
        texts: [{ message, previous, state: "outdated" }],
      })),
    }),
  );

const read = (extension, bytes) =>
  packFormatFor(`job.${extension}`).read(
    inputOf("job", bytes, undefined, () => {}),
    locales,
  );

test.each(EXTENSIONS)("a .%s pack gives back any text exactly", (extension) => {
  fc.assert(
    fc.property(rows, (given) => {
      expect(read(extension, write(extension, given))).toMatchObject(
        given.map(({ key, source, message }, index) => ({
          key,
          source,
          message,
          locale: "pt-BR",
          stamp: `v1.${index}.b.pt-BR:c`,
        })),
      );
    }),
    { seed: 6, numRuns: 150 },
  );
});

test.each(EXTENSIONS)("a damaged .%s pack is read, or refused in words", (extension) => {
  const bytes = write(extension, [{ key: "a", source: "A", notes: ["n"], places: [], message: "B" }]);
  const damage = fc.tuple(fc.nat(bytes.length - 1), fc.nat(40), fc.uint8Array({ maxLength: 3 }));
  fc.assert(
    fc.property(damage, ([at, length, inserted]) => {
      let failure;
      try {
        read(
          extension,
          Uint8Array.from([...bytes.subarray(0, at), ...inserted, ...bytes.subarray(at + length)]),
        );
      } catch (error) {
        failure = error;
      }
      expect(failure).not.toBeInstanceOf(TypeError);
    }),
    { seed: 6, numRuns: 150 },
  );
});

import { distinct } from "@verbind/core/internal";
import { attribute, elementsIn, escapeXml, parseXmlFile } from "../containers/xml/parse.ts";
import { readInline } from "../containers/xml/xliff-inline.ts";
import { nameOf, segmentsOf, unitsIn } from "../containers/xml/xliff-units.ts";
import { declaredLocale } from "../locate/locales.ts";
import { isStamp, needsReview, verdictOf } from "./states.ts";
import type { PackFormat, PackRow, ReturnedTranslation } from "./types.ts";

const printPlace = (place: string): string => {
  const [, file = place, line] = /^(.*):(\d+)$/.exec(place) ?? [];
  const context = (type: string, text: string): string =>
    `<context context-type="${type}">${escapeXml(text)}</context>`;
  return `<context-group purpose="location">${context("sourcefile", file)}${line ? context("linenumber", line) : ""}</context-group>`;
};

/** The stamp is the id, which is the one thing that every tool gives back. */
const printUnit = ({ key, source, notes, places, stamp, texts: [text] }: PackRow): string => {
  const { message, state, previous } = text!;
  const completion = message ? "translated" : "needs-translation";
  const progress = needsReview(text!) ? "needs-review-translation" : completion;
  const qualifier = state === "draft" ? "mt-suggestion" : undefined;
  const lines = [
    `<source>${escapeXml(source)}</source>`,
    `<target state="${progress}"${attribute("state-qualifier", qualifier)}>${escapeXml(message)}</target>`,
    ...[...notes, ...(previous ? [`The source was: ${previous}`] : [])].map(
      (note) => `<note>${escapeXml(note)}</note>`,
    ),
    ...places.map(printPlace),
  ];
  return `      <trans-unit id="${stamp}"${attribute("resname", key)} xml:space="preserve">\n${lines.map((line) => `        ${line}\n`).join("")}      </trans-unit>\n`;
};

/** It writes XLIFF 1.2, and reads 2 as well. */
export const xliffPack: PackFormat = {
  extensions: [".xlf", ".xliff"],
  write({ sourceLocale, locales: [locale], rows }) {
    const files = distinct([...rows.map(({ channel }) => channel), ...(rows.length ? [] : ["default"])]).map(
      (channel) =>
        `  <file${attribute("original", channel)} datatype="plaintext"${attribute("source-language", sourceLocale)}${attribute("target-language", locale)}>\n    <body>\n` +
        `${rows.flatMap((row) => (row.channel === channel ? printUnit(row) : [])).join("")}    </body>\n  </file>\n`,
    );
    return `<?xml version="1.0" encoding="UTF-8"?>\n<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">\n${files.join("")}</xliff>\n`;
  },
  read(input) {
    const { root, source } = parseXmlFile(input, "xliff");
    return elementsIn(root, "file").flatMap((file) =>
      unitsIn(file).map((unit): ReturnedTranslation => {
        const segments = segmentsOf(unit);
        const [original, message] = (["source", "target"] as const).map((side) =>
          segments
            .map((segment) => (segment[side] ? readInline(source, segment[side], () => undefined, []) : ""))
            .join(""),
        ) as [string, string];
        const { holder, target } = segments[0] ?? {};
        const state = target?.attributes["state"] ?? holder?.attributes["state"];
        const { id, approved } = unit.attributes;
        const stamp = isStamp(id) ? id : undefined;
        // Some tools fill an empty target with the source.
        const isCopy = message === original && /^(new|initial|needs-translation)$/.test(state ?? "");
        return {
          line: source.lineAt((target ?? unit).start),
          locale: declaredLocale(file.attributes["target-language"] ?? root.attributes["trgLang"]),
          channel: file.attributes["original"],
          key: nameOf(unit) ?? (stamp ? undefined : id),
          source: original,
          stamp,
          message: isCopy ? "" : message,
          verdict: approved === "yes" ? "approved" : verdictOf(state),
        };
      }),
    );
  },
};

// Finds the text that code shows without asking for a message.
import { extname } from "node:path";
import type { TextSource } from "@verbind/formats/internal";
import type { Finding } from "../../problems/codes.ts";
import { isElement, parseMarkup, scriptIn } from "../markup.ts";
import type { Scan } from "../scan.ts";
import { parseScript } from "../script.ts";
import type { TextListener } from "./elements.ts";
import { visitScript } from "./script.ts";
import { visitTemplate } from "./template.ts";
import { isForReaders, VALUE_MARK } from "./wording.ts";

/** No user sees tests and stories. A page of HTML is left out too. */
const SKIPPED =
  /\.(?:test|spec|cy|story|stories)\.\w+$|(?:^|\/)(?:tests?|e2e|cypress|stories|\.storybook|__\w+__)\/|\.html?$/;

const visitVueFile = (source: string, report: TextListener): void => {
  for (const block of parseMarkup(source, "sfc").filter(isElement)) {
    if (block.tag === "script")
      for (const statement of scriptIn(block)) visitScript(statement, { source, report });
    if (block.tag !== "template") continue;
    visitTemplate(block.children, {
      text: ({ start }, content, attribute) => report(start.offset, content, attribute),
      literal: report,
    });
  }
};

const findInFile = (file: string, { text: source, lineAt }: TextSource): Finding[] => {
  const findings: Finding[] = [];
  const report: TextListener = (offset, content, attribute) => {
    const text = content
      .replace(RegExp(`${VALUE_MARK}+`, "g"), VALUE_MARK)
      .replace(/\s+/g, " ")
      .trim();
    if (!isForReaders(text, attribute)) return;
    const indent = source.slice(offset).search(/\S/);
    findings.push({
      code: "hard-coded-text",
      file,
      line: lineAt(offset + indent),
      // As the key, the text can be waived.
      key: text.replaceAll(VALUE_MARK, "…"),
      message: attribute ? `the attribute ${attribute} is not translated` : "this text is not translated",
    });
  };
  if (file.endsWith(".vue")) visitVueFile(source, report);
  else for (const statement of parseScript(source, extname(file))) visitScript(statement, { source, report });
  return findings;
};

/** The literal text in the JSX, Vue templates and html`` templates of the files that a scan could parse. */
export const findHardCodedText = ({ sources, failures }: Scan): Finding[] => {
  const broken = new Set(failures.map(({ file }) => file));
  return [...sources].flatMap(([file, source]) =>
    broken.has(file) || SKIPPED.test(file) ? [] : findInFile(file, source),
  );
};

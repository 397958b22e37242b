import { describe, expect, test } from "vitest";
import { sourceKeys } from "../../packages/project/src/model/keys.ts";
import { loadAdd, saveTranslations } from "../../packages/project/src/internal.ts";
import { hasCorpus } from "../support/corpus.ts";
import { createFiles } from "../support/files.ts";
import { corpusFiles } from "../support/formats.ts";
import { COMPLAINTS, hasTool, projectIn } from "../support/owning-tools.ts";

/** The source's message, with characters that need escapes after its last word. */
const draftOf = (source: string): string => source.replace(/\p{L}+(?=[.!?]?$)/u, "$& l''ä \"&\"");

/** A draft for each text that a locale lacks. */
const draftsFor = (project, locale: string) =>
  project.channels.flatMap((channel) => {
    const { messages = {} } = project.catalogOf(locale, channel) ?? {};
    const sources = project.catalogOf(project.sourceLocale, channel).messages;
    return sourceKeys(project, channel)
      .filter((key) => !messages[key])
      .map((key) => ({
        locale,
        channel,
        key,
        source: sources[key],
        message: draftOf(sources[key]),
        isDraft: true,
      }));
  });

describe.skipIf(!hasCorpus)(
  "the corpus, filled with drafts and with a new language",
  { timeout: 120_000 },
  () => {
    test.for([
      ["po", "msgfmt"],
      ["android", "aapt2"],
      ["xliff12", "xmllint"],
      ["xliff20", "xmllint"],
    ] as const)("%s passes %s", async ([set, tool], { skip }) => {
      skip(!hasTool(tool), `${tool} is not installed`);
      const folder = createFiles(
        Object.fromEntries(corpusFiles(set).map(({ path, content }) => [`locales/${path}`, content])),
      );
      const { addLocale } = await loadAdd();
      const { project } = await addLocale(await projectIn(folder.root), "nl");
      const locales = project.locales.filter((locale) => locale !== project.sourceLocale);
      const { outcomes } = await saveTranslations(
        project,
        locales.flatMap((locale) => draftsFor(project, locale)),
      );

      expect(outcomes.length, "the number of drafts").toBeGreaterThan(100);
      expect(outcomes.filter(({ result }) => result !== "changed").map(({ remarks }) => remarks)).toEqual([]);
      const paths = folder.list("locales").filter((path) => !path.endsWith(".json"));
      expect(paths.map((path) => COMPLAINTS[tool](`locales/${path}`, folder.root)).join("")).toBe("");
    });
  },
);

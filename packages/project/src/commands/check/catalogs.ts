import { own } from "@verbind/core/internal";
import type { Entry } from "@verbind/formats";
import { messageFaults, signatureOf } from "../../message/faults.ts";
import { needsText, sourceKeys } from "../../model/keys.ts";
import { brokenFile, type Project } from "../../model/project.ts";
import { staleKeysIn } from "../../model/stale.ts";
import type { CheckCode, Finding } from "../../problems/codes.ts";
import { matcher } from "../../support/matcher.ts";
import type { AppFacts } from "./app.ts";
import { displayFaults } from "./display.ts";
import { styleFaults } from "./style.ts";
import { titleFault } from "./titles.ts";

/** Checks each message, and compares each translation with its source. */
export const checkCatalogs = (project: Project, wantsStyle: boolean, app?: AppFacts): Finding[] => {
  const { sourceLocale, locales } = project;
  const findings: Finding[] = [];
  const titles = project.config.check?.titles ?? [];
  const isTitle = titles.length ? matcher(titles) : (): boolean => false;

  for (const channel of project.channels) {
    const source = project.catalogOf(sourceLocale, channel);
    const isSourceBroken = brokenFile(project, sourceLocale, channel);
    const stale = staleKeysIn(project, channel);
    const wanted = sourceKeys(project, channel).filter((key) => !stale?.keys.has(key));
    const signatures = new Map(
      Object.entries(source?.messages ?? {}).map(([key, message]) => [key, signatureOf(message)]),
    );

    for (const locale of locales) {
      const catalog = project.catalogOf(locale, channel);
      const add = (
        code: CheckCode,
        key: string,
        message: string,
        { file, line, state }: Entry = catalog!.entries[key]!,
      ): unknown =>
        state !== "derived" && findings.push({ code, file: file!, line, locale, channel, key, message });
      for (const key in catalog?.messages) {
        const message = catalog.messages[key]!;
        if (!message) continue;
        if (stale?.keys.has(key)) {
          if (catalog !== source) add("extra-key", key, `${stale.reference} no longer has this key`);
          continue;
        }
        const original: string | undefined = catalog === source ? undefined : own(source?.messages, key);
        if (
          catalog !== source &&
          locale !== "zxx" &&
          original === undefined &&
          !own(source?.entries, key) &&
          !isSourceBroken
        )
          add("extra-key", key, `the source locale ${sourceLocale} has no such key`);
        const theirs = original ? signatures.get(key) : undefined;
        const isPassed = (name: string): boolean => !!app?.passes({ channel, key }, name);
        const about = { locale, syntax: catalog.syntax, isPassed };
        for (const [code, cause] of messageFaults(message, theirs && original, about, theirs))
          add(code, key, cause);
        for (const [code, cause] of displayFaults(message, { channel, key, source: original, app }))
          add(code, key, cause);
        const wrongCase = isTitle(key) && titleFault(message, locale);
        if (wrongCase) add("not-title-case", key, wrongCase);
        for (const [code, cause] of wantsStyle ? styleFaults(message, original, locale) : [])
          if (code !== "title-case" || !isTitle(key)) add(code, key, cause);
      }

      if (brokenFile(project, locale, channel)) continue;
      const file = project.assembly.sheets.find(
        (sheet) => sheet.locale === locale && sheet.channel === channel,
      )?.file.path;
      for (const key of wanted.filter(needsText(project, locale, channel))) {
        const entry: Entry | undefined = own(catalog?.entries, key);
        const cause =
          entry?.state === "fuzzy" ? `its ${locale} text is marked fuzzy` : `it has no text in ${locale}`;
        add("missing-translation", key, cause, entry ?? (file ? { file } : source!.entries[key]!));
      }
    }
  }
  return findings;
};

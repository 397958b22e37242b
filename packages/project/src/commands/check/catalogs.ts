import { own } from "@verbind/core/internal";
import type { Entry } from "@verbind/formats";
import { messageFaults } from "../../message/faults.ts";
import { type MessageSignature, signatureOf } from "../../message/signature.ts";
import { currentKeys, needsText } from "../../model/keys.ts";
import { brokenFile, type Project, type ProjectCatalog, sheetsOf } from "../../model/project.ts";
import { type StaleKeys, staleKeysIn } from "../../model/stale.ts";
import type { CheckCode, Finding } from "../../problems/codes.ts";
import { type AppFacts, passedValues } from "../../scan/app.ts";
import { matcher } from "../../support/matcher.ts";
import { displayFaults } from "./display.ts";
import { styleFaults } from "./style.ts";
import { titleFault } from "./titles.ts";

/** What the checks of one channel share. */
interface ChannelCheck {
  project: Project;
  channel: string;
  source: ProjectCatalog | undefined;
  isSourceBroken: boolean;
  stale: StaleKeys | undefined;
  /** The signature of each source text, parsed once for all locales. */
  signatures: Map<string, MessageSignature | undefined>;
  isTitle(key: string): boolean;
  wantsStyle: boolean;
  app: Partial<AppFacts> | undefined;
}

/** Why a translation's key is none of the source's, if it is none. */
const extraKeyCause = (check: ChannelCheck, locale: string, key: string): string | undefined => {
  const { project, source, isSourceBroken, stale } = check;
  if (locale === project.sourceLocale) return undefined;
  if (stale?.keys.has(key)) return `${stale.reference} no longer has this key`;
  if (locale === "zxx" || isSourceBroken || own(source?.entries, key)) return undefined;
  return `the source locale ${project.sourceLocale} has no such key`;
};

const faultsOfKey = (check: ChannelCheck, catalog: ProjectCatalog, key: string): [CheckCode, string][] => {
  const { project, channel, source, stale, signatures, isTitle, wantsStyle, app } = check;
  const { locale, syntax } = catalog;
  const message = catalog.messages[key]!;
  const extra = extraKeyCause(check, locale, key);
  const faults: [CheckCode, string][] = extra ? [["extra-key", extra]] : [];
  if (stale?.keys.has(key) && !stale.isGuess) return faults;

  const original: string | undefined = catalog === source ? undefined : own(source?.messages, key);
  const theirs = original ? signatures.get(key) : undefined;
  const setting = { locale, syntax, passedValues: () => passedValues(project, { channel, key }, app) };
  faults.push(...messageFaults(message, theirs && original, setting, theirs));
  faults.push(...displayFaults(message, { channel, key, source: original, app }));
  const wrongCase = isTitle(key) && titleFault(message, locale);
  if (wrongCase) faults.push(["not-title-case", wrongCase]);
  if (!wantsStyle) return faults;
  const ofStyle = styleFaults(message, original, locale);
  return [...faults, ...ofStyle.filter(([code]) => code !== "title-case" || !isTitle(key))];
};

const checkMessages = (check: ChannelCheck, catalog: ProjectCatalog): Finding[] => {
  const { locale, channel, messages, entries } = catalog;
  const findings: Finding[] = [];
  for (const key in messages) {
    const { file, line, state } = entries[key]!;
    if (!messages[key] || state === "derived") continue;
    for (const [code, message] of faultsOfKey(check, catalog, key))
      findings.push({ code, file: file!, line, locale, channel, key, message });
  }
  return findings;
};

const findMissing = (
  { project, channel, source }: ChannelCheck,
  locale: string,
  wanted: string[],
): Finding[] => {
  if (brokenFile(project, locale, channel)) return [];
  const { entries } = project.catalogOf(locale, channel) ?? {};
  const path = sheetsOf(project, locale, channel)[0]?.file.path;
  return wanted.filter(needsText(project, locale, channel)).flatMap((key): Finding[] => {
    const entry: Entry = own(entries, key) ?? (path ? { file: path } : source!.entries[key]!);
    if (entry.state === "derived") return [];
    const isFuzzy = own(entries, key)?.state === "fuzzy";
    const message = isFuzzy ? `its ${locale} text is marked fuzzy` : `it has no text in ${locale}`;
    return [
      { code: "missing-translation", file: entry.file!, line: entry.line, locale, channel, key, message },
    ];
  });
};

/** Checks each message, and compares each translation with its source. */
export const checkCatalogs = (project: Project, wantsStyle: boolean, app?: Partial<AppFacts>): Finding[] => {
  const { sourceLocale, locales } = project;
  const titles = project.config.check?.titles ?? [];
  const isTitle = titles.length ? matcher(titles) : (): boolean => false;

  return project.channels.flatMap((channel) => {
    const source = project.catalogOf(sourceLocale, channel);
    const isSourceBroken = !!brokenFile(project, sourceLocale, channel);
    const stale = staleKeysIn(project, channel);
    const signatures = new Map(
      Object.entries(source?.messages ?? {}).map(([key, message]) => [key, signatureOf(message)]),
    );
    const check = { project, channel, source, isSourceBroken, stale, signatures, isTitle, wantsStyle, app };
    const wanted = currentKeys(project, channel);
    return locales.flatMap((locale) => {
      const catalog = project.catalogOf(locale, channel);
      const faults = catalog ? checkMessages(check, catalog) : [];
      return faults.concat(findMissing(check, locale, wanted));
    });
  });
};

import { keyId } from "@verbind/core/internal";
import {
  type Answers,
  type TranslationChange,
  type Job,
  progressOf,
  type JobRow,
  type KeySpellings,
  respellChange,
  respellSource,
  respellTranslation,
  type RowTranslation,
} from "@verbind/project/portable";
import type { EmbeddedPack } from "../protocol.ts";
import { type EditorBackend, idOf } from "./backend.ts";
import { t } from "./i18n.ts";
import type { TypedFields } from "./typing.ts";

/** The backend of an HTML pack, which has no server. */
export interface PackBackend extends EditorBackend {
  /** The file for `verbind unpack`. */
  answers(): Answers;
  /** The browser has refused to keep something, so a reload would lose it. */
  isForgetful: boolean;
}

/** What the browser keeps of one message. Each has an entry of its own, so that two tabs do not undo each other. */
interface StoredProgress {
  version: 1;
  change?: TranslationChange | undefined;
  typed?: TypedFields | undefined;
  /** The texts that have been downloaded, and so may be in the project by now. */
  sent?: string[] | undefined;
}

/** Progress may have been stored by a pack that spelled its messages in the former way. */
const respellProgress = (
  { change, typed, sent }: StoredProgress,
  spellings: KeySpellings,
): StoredProgress => {
  const respell = (text: string): string => respellTranslation(text, spellings);
  return {
    version: 1,
    change: change && respellChange(change, spellings),
    sent: sent?.map(respell),
    typed: typed && {
      ...typed,
      source: respellSource(typed.source, spellings),
      model: respell(typed.model),
      base: respell(typed.base),
      texts: typed.isIcu ? typed.texts.map(respell) : typed.texts,
    },
  };
};

const translationOf = ({ message, source, isDraft }: TranslationChange, row: JobRow): RowTranslation => {
  const text = { message, isDraft: isDraft || undefined };
  if (source !== row.source) return { ...text, state: "outdated", previous: source };
  return { ...text, state: isDraft ? "draft" : "translated" };
};

/** Creates a backend that keeps a translator's work in the browser's storage. */
export const createPackBackend = ({ id: pack, job }: EmbeddedPack): PackBackend => {
  const prefix = `verbind.pack.${pack}.`;
  const changes = new Map<string, TranslationChange>();
  const typed = new Map<string, TypedFields>();
  const sent = new Map<string, string[]>();
  const rows = new Map(job.rows.map((row) => [keyId(row.channel, row.key), row]));
  const packedTexts = new Map<string, KeySpellings>(
    job.rows.flatMap((row) =>
      job.locales.map((locale, index) => [idOf(locale, row), { ...row, ...row.translations[index]! }]),
    ),
  );

  const withStorage = (use: (storage: Storage) => void): void => {
    try {
      use(localStorage);
    } catch {
      backend.isForgetful = true;
    }
  };
  const recall = (): void =>
    withStorage((storage) => {
      for (const [name, value] of Object.entries<string>(storage)) {
        const stored: StoredProgress | undefined = name.startsWith(prefix) ? JSON.parse(value) : undefined;
        const id = name.slice(prefix.length);
        const spellings = packedTexts.get(id);
        if (!stored || !spellings) continue;
        const kept = respellProgress(stored, spellings);
        const packed = spellings.message;
        // It may be from an earlier pack. It holds unless it has landed since, or another text has.
        const isOpen = (base: string | undefined): boolean =>
          base === packed || !!kept.sent?.includes(packed);
        const { change } = kept;
        if (kept.sent) sent.set(id, kept.sent);
        if (
          change &&
          isOpen(change.base) &&
          (change.message !== packed ||
            (change.base === packed && change.source === rows.get(keyId(change.channel, change.key))!.source))
        )
          changes.set(id, { ...change, base: packed });
        if (kept.typed && isOpen(change?.base ?? kept.typed.base)) typed.set(id, kept.typed);
      }
    });
  const keep = (id: string): void =>
    withStorage((storage) => {
      const kept: StoredProgress = {
        version: 1,
        change: changes.get(id),
        typed: typed.get(id),
        sent: sent.get(id),
      };
      // If the new entry does not fit, the old one must not come back.
      storage.removeItem(prefix + id);
      if (kept.change ?? kept.typed) storage.setItem(prefix + id, JSON.stringify(kept));
    });

  const jobFor = (locale: string): Job => ({
    ...job,
    locales: [locale],
    rows: job.rows.map((row) => {
      const change = changes.get(idOf(locale, row));
      return {
        ...row,
        translations: [change ? translationOf(change, row) : row.translations[job.locales.indexOf(locale)]!],
      };
    }),
  });

  const backend: PackBackend = {
    typed,
    keep,
    isForgetful: false,
    answers() {
      recall();
      const all = [...changes].map(([id, change]) => {
        const earlier = sent.get(id)?.filter((text) => text !== change.message) ?? [];
        sent.set(id, [...earlier, change.message]);
        keep(id);
        return earlier.length ? { ...change, sent: earlier } : change;
      });
      return { format: "verbind-answers", version: 1, changes: all };
    },
    async open(wanted) {
      recall();
      const jobs = job.locales.map(jobFor);
      return {
        job: jobs[job.locales.indexOf(wanted!)] ?? jobs[0]!,
        progress: jobs.flatMap(progressOf),
        problems: [],
      };
    },
    async save(change) {
      const [id, row] = [idOf(change.locale, change), rows.get(keyId(change.channel, change.key))!];
      const packed = row.translations[job.locales.indexOf(change.locale)]!;
      const earlier = changes.get(id);
      const current = earlier ? translationOf(earlier, row) : packed;
      const before = current.message;
      if (!change.message && packed.message)
        return { result: "refused", before, translation: current, remarks: [t("error.cannotRemove")] };
      const translation = change.message ? translationOf(change, row) : packed;
      const isAsPacked = translation.message === packed.message && translation.state === packed.state;
      if (isAsPacked && !(packed.message && sent.has(id))) changes.delete(id);
      else changes.set(id, { ...change, base: packed.message });
      keep(id);
      return { result: "changed", before, translation, remarks: [] };
    },
  };
  return backend;
};

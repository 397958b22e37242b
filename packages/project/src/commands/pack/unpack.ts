import { readFile, stat } from "node:fs/promises";
import { own } from "@verbind/core/internal";
import { extensionOf, FileError, inputOf, isWestern, MAX_BYTES } from "@verbind/formats/internal";
import { packFormatFor, type ReturnedTranslation } from "@verbind/formats/packs";
import { targetLocales } from "../../model/keys.ts";
import type { Project } from "../../model/project.ts";
import { localeCalled } from "../../model/select.ts";
import { readStatus } from "../../status/file.ts";
import { renamedKeysIn } from "../../status/former.ts";
import { jobWithStaleKeys } from "../../status/job.ts";
import type { SaveOutcome, TranslationChange } from "../../status/types.ts";
import { ProjectError } from "../../support/error.ts";
import { isPackPage } from "../../support/generated.ts";
import { saveTranslations } from "../../write/save.ts";
import { readAnswers } from "./answers.ts";
import { type Delivery, type Notice, noticeOn } from "./delivery.ts";
import { joinFormChanges, withFormRows } from "./form-rows.ts";
import { deliveryOf } from "./returned.ts";

/** The options of `verbind unpack`. */
export interface UnpackOptions {
  dryRun?: boolean | undefined;
  /** In a conflict, the pack's text wins. */
  force?: boolean | undefined;
}

/** What has been taken from a pack, and what has not. */
export interface Unpacked {
  /** The texts that have changed or been confirmed. */
  landed: (TranslationChange & SaveOutcome)[];
  notices: Notice[];
  /** It is the HTML pack itself, which never holds a translator's work. */
  isPage?: true;
}

const readDelivery = async (project: Project, path: string, bytes: Uint8Array): Promise<Delivery> => {
  if (extensionOf(path) === ".json") return readAnswers(project, bytes);
  const format = packFormatFor(path);
  if (!format)
    throw new ProjectError(
      `${path} is no pack. One ends in .xlsx, .csv, .tsv, .xlf, .po or .yaml, and what an HTML pack saves in .json.`,
    );
  const notices: Notice[] = [];
  const input = inputOf(path, bytes, undefined, (code, line, message) => {
    notices.push(noticeOn({ line }, code === "guessed-encoding" ? code : "not-read", message));
  });
  const job = jobWithStaleKeys(project, await readStatus(project), targetLocales(project));
  const texts = format
    .read({ ...input, localeNames: project.config.locales }, job)
    .map((text) => ({ ...text, locale: text.locale && localeCalled(project, text.locale) }));
  const formerNames = { aliases: project.aliases, renamedKeys: renamedKeysIn(project) };
  const isExempt = ({ channel = "default", key = "" }: ReturnedTranslation): boolean =>
    own(project.catalogOf(project.sourceLocale, channel)?.entries, key)?.state === "untranslatable";
  const delivery = deliveryOf(texts, withFormRows(project, job), formerNames, isExempt);
  const isGuess = notices.some(({ code }) => code === "guessed-encoding");
  const misread = isGuess && delivery.changes.find(({ locale }) => !isWestern(locale));
  if (misread)
    throw new FileError(
      `it is not UTF-8, so the letters of ${misread.locale} cannot be told; save it as UTF-8`,
      misread.line,
    );
  return { ...delivery, notices: [...notices, ...delivery.notices] };
};

/** Saves the translations that were edited in a pack. */
export const unpack = async (
  project: Project,
  path: string,
  { dryRun, force }: UnpackOptions = {},
): Promise<Unpacked> => {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) throw new ProjectError(`${path} ${stats ? "is no file" : "does not exist"}.`);
  if (stats.size > MAX_BYTES) throw new ProjectError(`${path} is larger than 64 MB.`, { exitCode: 1 });
  const bytes = await readFile(path);
  if (/\.html?$/i.test(path) && isPackPage(bytes.toString()))
    return { landed: [], notices: [], isPage: true };

  const { changes: delivered, notices } = await readDelivery(project, path, bytes).catch(
    (error: FileError) => {
      if (error instanceof ProjectError) throw error;
      throw new ProjectError(
        `${path}:${error.line ?? 1} cannot be read, so nothing is changed: ${error.message}`,
        {
          exitCode: 1,
          cause: error,
        },
      );
    },
  );
  const changes = joinFormChanges(project, delivered);
  const wanted = force ? changes.map((change) => ({ ...change, base: undefined })) : changes;
  const { outcomes } = await saveTranslations(project, wanted, dryRun);

  const landed: Unpacked["landed"] = [];
  for (const [index, outcome] of outcomes.entries()) {
    const [change, { result, before, remarks }] = [changes[index]!, outcome];
    if (result === "changed" || result === "confirmed") landed.push({ ...change, ...outcome });
    if (result === "conflict") {
      const cause = `the pack has ${JSON.stringify(change.message)}, and the project by now ${before ? JSON.stringify(before) : "no text"}`;
      notices.push(noticeOn(change, result, cause));
    } else if (remarks.length)
      notices.push(noticeOn(change, result === "refused" ? result : "doubtful", remarks.join("; ")));
  }
  return { landed, notices: notices.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
};

import type { Project } from "../../model/project.ts";
import { statusPath } from "../../status/file.ts";
import type { TranslationChange } from "../../status/types.ts";
import { assertWritable } from "../../support/disk.ts";
import { ask, type DraftResult } from "./client.ts";
import { connect, type ServiceConnection } from "./connect.ts";
import { createSaver, type DraftListener, writableTasks } from "./saver.ts";
import { type Sentence, type SentenceSpelling, ServiceError } from "./service.ts";
import type { DraftTask } from "./task.ts";
import type { Workload } from "./workload.ts";

const BATCH_SIZE = 25;

/** Is told how a run of `verbind translate` goes. */
export interface TranslateListener extends DraftListener {
  /** That many more messages have been answered. */
  onProgress(count: number): void;
  /** A request has failed. */
  onNews(news: string): void;
}

/** Runs of items whose texts fit one request. An item that does not fit is alone. */
const batched = <Item>(
  items: Item[],
  textsOf: (item: Item) => Sentence[],
  { service, settings }: ServiceConnection,
  spelling: SentenceSpelling,
): Item[][] => {
  const maxTexts = Math.min(settings.batchSize ?? BATCH_SIZE, service.maxTexts);
  const batches: Item[][] = [];
  let [count, bytes] = [Infinity, 0];
  for (const item of items) {
    const texts = textsOf(item);
    const size = Buffer.byteLength(
      JSON.stringify(
        texts.map((text) => (spelling === "plain" ? [text.key, text.plain, text.notes] : text[spelling])),
      ),
    );
    if (count + texts.length > maxTexts || bytes + size > service.maxBytes) {
      batches.push([]);
      count = 0;
      bytes = 0;
    }
    count += texts.length;
    bytes += size;
    batches.at(-1)!.push(item);
  }
  return batches;
};

/** Sends the work to the service, and saves the answers as drafts. Finished drafts are kept, however the run ends. */
export const translate = async (
  project: Project,
  workload: Workload,
  listener: TranslateListener,
  signal: AbortSignal,
): Promise<void> => {
  const connection = await connect(project.config);
  await assertWritable([statusPath(project)]);
  const { name } = connection.service;
  const save = createSaver(project, listener);
  const onWait = (cause: string, seconds: number): void =>
    listener.onNews(`${name}: ${cause}. Trying again in ${seconds} s.`);

  const translateInto = async (locale: string, tasks: DraftTask[]): Promise<void> => {
    const session = { sourceLocale: project.sourceLocale, locale, signal, onWait };
    if (!tasks.length) return;
    const spelling = connection.service.reads(session);
    for (const batch of batched(tasks, ({ texts }) => texts, connection, spelling)) {
      const answers: DraftResult[] = [];
      for (const texts of batched(
        batch.flatMap((task) => task.texts),
        (text) => [text],
        connection,
        spelling,
      ))
        answers.push(...(await ask(connection, texts, session)));
      const changes = batch.flatMap(
        ({ row: { channel, key, source }, base, texts, finish }): TranslationChange[] => {
          const message = finish(answers.splice(0, texts.length), spelling);
          if (typeof message === "string")
            return [{ locale, channel, key, message, base, source, isDraft: true }];
          listener.onRejection({ locale, channel, key }, message.fault);
          return [];
        },
      );
      await save(changes);
      listener.onProgress(batch.length);
    }
  };

  try {
    for (const [locale, tasks] of workload) {
      try {
        await translateInto(locale, await writableTasks(project, locale, tasks, listener));
      } catch (error) {
        if (signal.aborted) return;
        if (!(error instanceof ServiceError)) throw error;
        listener.onNews(`${name} has failed for ${locale}: ${error.message}`);
        if (error.remedy !== "locale") return;
      }
    }
  } finally {
    await save([], true);
  }
};

import { resolve } from "node:path";
import {
  loadTranslate,
  openProject,
  type Project,
  PROVIDERS,
  type Workload,
} from "@verbind/project/internal";
import { type Command, InvalidArgumentError } from "commander";
import { collect, type ProjectFlags, settingsIn, withProject } from "../options.ts";
import { counted, nameOf, printable } from "../print.ts";
import { createProgressBar } from "../progress.ts";

interface TranslateFlags extends ProjectFlags {
  locale?: string[];
  channel?: string[];
  missing?: boolean;
  dryRun?: boolean;
  provider?: string;
  model?: string;
  baseUrl?: string;
  batchSize?: number;
  timeout?: number;
  retries?: number;
}

const toNumber = (text: string): number => {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError("It must be a number.");
  return Number(text);
};

const list = (workload: Workload): void => {
  for (const [locale, tasks] of workload)
    for (const { row, base } of tasks)
      console.log(`${base ? "outdated" : "missing "} ${locale} ${nameOf(row)}`);
  const tasks = [...workload.values()].flat();
  const characters = tasks.flatMap(({ texts }) => texts).reduce((sum, { plain }) => sum + plain.length, 0);
  console.log(
    `${counted(tasks.length, "message")} with ${counted(characters, "character")} would be translated. Nothing was sent or written.`,
  );
};

const run = async (project: Project, workload: Workload, total: number): Promise<void> => {
  const { translate } = await loadTranslate();
  const interruption = new AbortController();
  const interrupt = (): void => {
    if (interruption.signal.aborted) process.exit(130);
    interruption.abort();
  };
  // The listener must stay: the lock's library ends the process at a signal that has no other listener.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, interrupt);
  const bar = createProgressBar(total);
  let [drafts, rejected] = [0, 0];
  const listener: Parameters<typeof translate>[2] = {
    onDraft: () => drafts++,
    onRejection(name, cause) {
      rejected++;
      bar.interject(`rejected ${name.locale} ${nameOf(name)}: ${printable(cause)}`);
    },
    onProgress: bar.advance,
    onNews: bar.interject,
  };
  await translate(project, workload, listener, interruption.signal).finally(bar.end);

  const left = total - drafts - rejected;
  console.log(
    `${counted(drafts, "draft")} saved, ${rejected} rejected${left ? `, ${left} left for the next run` : ""}.`,
  );
  if (drafts < total) process.exitCode = interruption.signal.aborted ? 130 : 1;
};

/** Adds the command `verbind translate`. */
export const addTranslate = (program: Command): Command =>
  withProject(
    program
      .command("translate")
      .summary("have a machine draft what is missing or outdated")
      .option("--provider <name>", `${PROVIDERS.join(", ")}, or the path of a module`)
      .option("--model <name>", "the language model, or Azure's deployment")
      .option("--base-url <url>", "where the service is, if not at its usual address")
      .option("--locale <locales>", "only these, as in de,fr", collect)
      .option("--channel <patterns>", "only these channels", collect)
      .option("--missing", "leave outdated translations as they are")
      .option("--batch-size <count>", "the most texts in a request (default: 25)", toNumber)
      .option("--timeout <seconds>", "how long a request may take (default: 120)", toNumber)
      .option("--retries <count>", "how often a request is tried again (default: 5)", toNumber)
      .option("--dry-run", "list what would be translated, and send nothing"),
  ).action(async (flags: TranslateFlags) => {
    const { model, baseUrl, batchSize, timeout, retries } = flags;
    // A path on the command line is relative to where the caller is.
    const provider = /[./\\]/.test(flags.provider ?? "") ? resolve(flags.provider!) : flags.provider;
    const project = await openProject({
      ...settingsIn(flags),
      translate: { provider, model, baseUrl, batchSize, timeout, retries },
    });
    const workload = await (await loadTranslate()).workloadOf(project, flags);
    const total = [...workload.values()].flat().length;
    if (!workload.size) console.log("There is no language yet. Start one with `verbind add LOCALE`.");
    else if (!total) console.log(`Nothing is missing${flags.missing ? "" : " or outdated"}.`);
    else if (flags.dryRun) list(workload);
    else await run(project, workload, total);
  });

import type { Job, Progress, SaveOutcome, TranslationChange } from "@verbind/project/portable";
import type { PickedMessages } from "../protocol.ts";
import { type EditorBackend, idOf } from "./backend.ts";
import { type EditorRow, itemsOf, type RowFilter, searchFor, withTranslation } from "./rows.ts";
import { fieldsFor, readTyped, type TypedFields } from "./typing.ts";

/** How a message is left: `confirm` also accepts one that is unchanged, and `overwrite` wins a conflict. */
type SaveIntent = "leave" | "confirm" | "overwrite";

/** With references, one save changes other messages or their notes too. */
const isLinked = (item: EditorRow, undoing: TranslationChange): boolean =>
  !!(item.isReferenced ?? undoing.references);

/** A key, and then those of the messages that it may be a form of: the page may show `files_one`, which is edited in `files`. */
const withHolders = (key: string): string[] => {
  const holder = key.replace(/[._][a-z0-9]+$/, "");
  return holder === key ? [key] : [key, ...withHolders(holder)];
};

/** All that the page shows, and all that can be done to it. */
export class EditorState {
  job: Job = { sourceLocale: "en", locales: [], rows: [] };
  progress: Progress[] = [];
  problems: string[] = [];
  items: EditorRow[] = [];
  /** What filter and search let through. A message stays while it is worked on, so that the list does not jump. */
  shown: EditorRow[] = [];
  current: EditorRow | undefined;
  filter: RowFilter = "all";
  query = "";
  error: string | undefined;
  /** How the last attempt to save each message has ended. */
  readonly outcomes = new Map<string, SaveOutcome>();
  /** The changes that would take the saved ones back. */
  readonly history: TranslationChange[] = [];
  /** How many saves are under way. */
  saving = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly backend: EditorBackend,
    readonly changed: () => void,
    readonly picked?: PickedMessages,
  ) {}

  get locale(): string {
    return this.job.locales[0]!;
  }

  /** One thing at a time, so that each save knows the text that the last one left. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result | void> {
    const result = this.#queue
      .then(work)
      .catch((error: Error) => {
        this.error = error.message;
      })
      .finally(this.changed);
    this.#queue = result;
    return result;
  }

  async #open(locale: string | undefined): Promise<void> {
    const { job, progress, problems, aliases } = await this.backend.open(locale);
    const isSame = job.locales[0] === this.locale;
    Object.assign(this, { job, progress, problems, items: itemsOf(job), error: undefined });
    const byId = new Map(this.items.map((item) => [item.id, item]));
    const [listed, current] = [new Set(this.shown.map(({ id }) => id)), this.current];
    this.current = current && byId.get(idOf(this.locale, current));
    const picked = this.picked?.keys.flatMap(({ channel, key }) => {
      const ids = withHolders(key).map((each) =>
        idOf(this.locale, { channel: aliases?.[channel] ?? channel, key: each }),
      );
      return ids.flatMap((id) => byId.get(id) ?? []).slice(0, 1);
    });
    if (picked) this.shown = [...new Set(picked)];
    else this.#sift((item) => isSame && listed.has(item.id));
    this.current ??= this.shown[0];
  }

  /** Opens a language, or reads the open one again. */
  open(locale: string | undefined = this.locale): Promise<void> {
    void this.save();
    return this.#inTurn(() => this.#open(locale));
  }

  passes(item: EditorRow, filter: RowFilter): boolean {
    const { state, isDraft } = item.translation;
    if (filter === "faulty") return item.isFaulty || this.isUnfinished(item);
    return filter === "all" || (filter === "draft" ? !!isDraft : state === filter);
  }

  /** It has typed text that could not be saved. */
  isUnfinished(item: EditorRow): boolean {
    return this.backend.typed.has(item.id) && item !== this.current && !this.saving;
  }

  #sift(stays: (item: EditorRow) => boolean = () => false): void {
    const matches = searchFor(this.query);
    this.shown = this.items.filter(
      (item) => stays(item) || (this.passes(item, this.filter) && matches(item)),
    );
    if (!this.shown.includes(this.current!)) this.current = this.shown[0];
  }

  narrow(filter: RowFilter, query: string): void {
    void this.save();
    Object.assign(this, { filter, query, current: undefined });
    this.#sift();
    this.changed();
  }

  select(item: EditorRow | undefined): void {
    if (!item || item === this.current) return;
    void this.save();
    this.current = item;
    this.changed();
  }

  step(distance: number): void {
    this.select(
      this.shown[Math.min(Math.max(this.shown.indexOf(this.current!) + distance, 0), this.shown.length - 1)],
    );
  }

  typedIn({ id, source, translation }: EditorRow): TypedFields {
    return this.backend.typed.get(id) ?? fieldsFor(this.job, source, translation.message);
  }

  /** Sets what is in a message's fields. Without that, they show what is saved. */
  type({ id }: EditorRow, typed?: TypedFields): void {
    if (typed) this.backend.typed.set(id, typed);
    else this.backend.typed.delete(id);
    if (!typed || this.outcomes.get(id)?.result !== "conflict") this.outcomes.delete(id);
    this.backend.keep?.(id);
    this.changed();
  }

  /** Sends a change, and says whether it has landed. */
  async #send(item: EditorRow, change: TranslationChange): Promise<boolean> {
    const outcome = await this.backend.save(change);
    const progress = this.progress.find(({ locale }) => locale === this.locale)!;
    progress[item.translation.state]--;
    progress[outcome.translation.state]++;
    if (this.locale === this.job.sourceLocale) item.source = outcome.translation.message;
    withTranslation(this.job, item, outcome.translation);
    this.outcomes.set(item.id, outcome);
    this.error = undefined;
    return outcome.result !== "conflict" && outcome.result !== "refused";
  }

  async #save(id: string, intent: SaveIntent): Promise<boolean> {
    const item = this.items.find((other) => other.id === id);
    if (!item || (intent === "leave" && !this.backend.typed.has(id))) return true;
    const { channel, key, translation: before } = item;
    const typed = this.typedIn(item);
    const { message, faults } = readTyped(this.job, item, typed);
    const isEdited = message !== typed.base;
    if (!isEdited && (intent === "leave" || !/outdated|draft/.test(before.state))) {
      this.type(item);
      return true;
    }
    if (message === undefined || faults.some(({ isError }) => isError)) return false;

    const place = { locale: this.locale, channel, key };
    const base = intent === "overwrite" ? before.message : typed.base;
    if (!(await this.#send(item, { ...place, message, base, source: typed.source }))) return false;
    const saved = item.translation.message;
    const change: TranslationChange = {
      ...place,
      message: before.message,
      base: saved,
      source: before.previous ?? item.source,
      isDraft: before.isDraft,
      references: before.references,
    };
    this.history.push(change);
    // Typing may have gone on meanwhile.
    const latest = this.backend.typed.get(id);
    if (latest && latest !== typed) this.backend.typed.set(id, { ...latest, base: saved });
    else this.backend.typed.delete(id);
    this.backend.keep?.(id);
    // In the first case the source has changed on disk, and the page has the old one.
    if (item.translation.previous === item.source || isLinked(item, change)) await this.#open(this.locale);
    return true;
  }

  /** Saves the current message, and says whether nothing is left to save in it. */
  async save(intent: SaveIntent = "leave"): Promise<boolean> {
    const id = this.current?.id;
    if (!id || (intent === "leave" && !this.backend.typed.has(id))) return true;
    this.saving++;
    return !!(await this.#inTurn(() => this.#save(id, intent).finally(() => this.saving--)));
  }

  /** Takes the last save back, and shows its message. */
  undo(): Promise<void> {
    return this.#inTurn(async () => {
      const change = this.history.at(-1);
      if (!change) return;
      if (change.locale !== this.locale) await this.#open(change.locale);
      const item = this.items.find(({ id }) => id === idOf(change.locale, change));
      if (item) {
        this.type(item);
        // Over somebody else's text, the old one is only offered.
        if (!(await this.#send(item, change)))
          this.backend.typed.set(item.id, {
            ...fieldsFor(this.job, item.source, change.message),
            base: change.base!,
          });
        const listed = new Set([...this.shown, (this.current = item)]);
        this.shown = this.items.filter((other) => listed.has(other));
      }
      this.history.pop();
      if (item && isLinked(item, change)) await this.#open(this.locale);
    });
  }
}

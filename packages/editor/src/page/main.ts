import { syncBrowser } from "@verbind/dom";
import { defineLanguagePicker, provideI18n } from "@verbind/lit";
import { EMBEDDED_ID } from "@verbind/project/portable";
import { html, nothing, render, type TemplateResult } from "lit";
import { CLOSE, type PickedMessages } from "../protocol.ts";
import { detailView } from "./detail.ts";
import { download } from "./download.ts";
import { CHOICE, i18n, languageOf, t } from "./i18n.ts";
import { listenToKeys } from "./keys.ts";
import { createList } from "./list.ts";
import { createPackBackend } from "./pack-backend.ts";
import { createServerBackend } from "./server-backend.ts";
import { EditorState } from "./state.ts";
import { filtersView, languagesView } from "./toolbar.ts";
import { readTyped } from "./typing.ts";

const embedded = document.getElementById(EMBEDDED_ID)?.textContent;
const pack = embedded ? createPackBackend(JSON.parse(embedded)) : undefined;
const hash = decodeURIComponent(location.hash.slice(1));
const picked: PickedMessages | undefined = hash.startsWith("{") ? JSON.parse(hash) : undefined;

let isDue = false;
let news = "";

const update = (): void => {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    render(pageView(), document.body);
    if (!editor.locale) return;
    document.title = `${languageOf(editor.locale).name} · Verbind`;
    // So a reload comes back to this language.
    if (!picked && location.hash !== `#${editor.locale}`) location.replace(`#${editor.locale}`);
  });
};

const editor = new EditorState(pack ?? createServerBackend(), update, picked);

const enter = (): void => queueMicrotask(() => document.querySelector("textarea")?.focus());

const close = (): void => parent.postMessage(CLOSE, "*");

const finish = async (): Promise<void> => {
  if (!editor.current) return;
  const { message, faults, flaw } = readTyped(editor.job, editor.current, editor.typedIn(editor.current));
  const isSound = message !== undefined && !faults.some(({ isError }) => isError);
  if (!isSound) return document.getElementById(`field-${flaw?.index ?? 0}`)!.focus();
  const [item, saved] = [editor.current, editor.save("confirm")];
  // The next message is there at once, however long the file takes to write.
  if (!picked) editor.step(1);
  enter();
  if (await saved) return picked && close();
  // It has not landed, so it comes back, unless the next one is begun.
  if (editor.backend.typed.has(editor.current.id)) return;
  editor.select(item);
  enter();
};

const listView = createList(editor, enter);

const alerts = (): TemplateResult =>
  html`<div role="alert">
    ${[editor.error, ...editor.problems, pack?.isForgetful && t("error.forgetful")].filter(Boolean).map((text) => html`<p class="notice error">${text}</p>`)}
  </div>`;

const statusText = (): string => {
  const count = editor.items.filter((item) => editor.isUnfinished(item)).length;
  if (editor.saving) return t("status.saving");
  if (count) return t("status.unsaved", { count });
  return editor.history.length && !editor.backend.typed.size ? t(pack ? "status.kept" : "status.saved") : "";
};

const onDownload = async (): Promise<void> => {
  news = await download(editor, pack!);
  update();
};

const pageView = (): TemplateResult =>
  picked
    ? html`<header class="top">
          <h1>${languageOf(picked.locale).name}</h1>
          <button @click=${close}>${t("close")}</button>
        </header>
        <main class="picked">
          ${alerts()} ${editor.shown[1] ? listView() : nothing} ${detailView(editor, finish)}
        </main>`
    : html`<header class="top">
          <h1>Verbind</h1>
          <p role="status">${statusText()}</p>
          <button ?disabled=${!editor.history.length} @click=${() => editor.undo().then(enter)}>
            ${t("undo")}
          </button>
          ${pack ? html`<button class="primary" @click=${onDownload}>${t("download")}</button>` : nothing}
          <verbind-language-picker label=${t("ownLanguage")}></verbind-language-picker>
        </header>
        ${languagesView(editor)}
        <main>
          <div class="wide">
            ${alerts()}
            <div role="status">${news ? html`<p class="notice">${news}</p>` : nothing}</div>
          </div>
          ${filtersView(editor)} ${listView()} ${detailView(editor, finish)}
        </main>`;

provideI18n(document.body, i18n);
defineLanguagePicker();
syncBrowser(i18n, CHOICE);
i18n.subscribe(update);
listenToKeys(editor, {
  finish,
  enter,
  escape: picked ? close : () => document.querySelector<HTMLElement>(".list")!.focus(),
});

// Files may have changed while the translator was elsewhere.
document.addEventListener(
  "visibilitychange",
  () => !picked && void (document.hidden ? editor.save() : editor.open()),
);
addEventListener("beforeunload", (event) => {
  if (pack ? pack.isForgetful && editor.history.length : !picked && editor.backend.typed.size)
    event.preventDefault();
});

await editor.open(picked?.locale ?? hash);
enter();

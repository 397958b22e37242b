import { html, nothing, render, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type AnySchema, createI18n } from "verbind";
import { type Problem, readFiles } from "verbind/formats";
import { translate } from "verbind/lit";
import { i18n } from "../i18n.ts";
import type { Dropped } from "./drop.ts";

const MAX_ROWS = 100;

/** The type of the input for an argument of this ICU type. */
const inputTypeFor = (argumentType: string): string => {
  if (/date|time/.test(argumentType)) return "datetime-local";
  if (/number|plural|ordinal/.test(argumentType)) return "number";
  return "text";
};

/** The value that the text in an input of this type stands for. */
const parseInput = (type: string, text: string): string | number | Date => {
  if (type === "text") return text;
  return type === "number" ? Number(text) : new Date(text);
};

/** The names of a message's values, each with the type of the input for it. */
const fieldsOf = (message: string): Map<string, string> => {
  const types = new Map<string, string>();
  // A brace after a case's label opens a branch, and no argument.
  const withoutBranches = message.replace(
    /((?:plural|select|selectordinal),|})\s*(?:offset:\d+\s*)?=?\w+\s*{/g,
    "$1 ",
  );
  for (const [, name, type = ""] of withoutBranches.matchAll(/{\s*([^\s{},']+)\s*(?:}|,\s*(\w+))/g)) {
    if (type || !types.has(name!)) types.set(name!, inputTypeFor(type));
  }
  return types;
};

const SAMPLES: Record<string, string> = { number: "3", "datetime-local": "2026-12-31T14:30" };

const problemLine = ({ file, line, severity, key, message }: Problem): TemplateResult =>
  html`<li class=${severity}>
    ${`${file}${line ? `:${line}` : ""} ${key === undefined ? "" : `"${key}" `}– ${message}`}
  </li>`;

/** Shows the messages of these files through a store of their own, and their problems. */
export const showFiles = (container: HTMLElement, files: Dropped[]): void => {
  const { catalogs, problems, sourceLocale } = readFiles(files);
  const store = createI18n<AnySchema>({ fallbackLocale: sourceLocale, missing: () => "" });
  // The list of problems has said it all.
  store.on("error", () => {});
  for (const { locale, channel, messages } of catalogs) store.add(locale!, messages, { channel });
  const typed = new Map<string, string>();
  let [catalog, filter] = [catalogs[0], ""];

  const chooseCatalog = (index: string): void => {
    catalog = catalogs[Number(index)];
  };
  const setFilter = (value: string): void => {
    filter = value.toLowerCase();
  };
  const onInput =
    (change: (value: string) => unknown) =>
    (event: Event): void => {
      change((event.target as HTMLInputElement).value);
      update();
    };

  const row = ([key, message]: [string, string]): TemplateResult => {
    const fields = [...fieldsOf(message)].map(([name, type]) => ({
      name,
      type,
      text: typed.get(`${key} ${name}`) ?? SAMPLES[type] ?? name,
    }));
    const values = fields.map(({ name, type, text }) => [name, parseInput(type, text)]);
    return html`<li>
      <code title=${message}>${key}</code>
      <span
        class="text"
        dir="auto"
        lang=${catalog!.locale!}
        .textContent=${store.t(key, Object.fromEntries(values), catalog)}
      ></span>
      <span class="fields">
        ${fields.map(({ name, type, text }) => html`<label>${name}<input type=${type} step="any" .value=${text} @input=${onInput((value) => typed.set(`${key} ${name}`, value))} /></label>`)}
      </span>
    </li>`;
  };

  const browser = (): TemplateResult => {
    const matches = Object.entries(catalog!.messages).filter((pair) =>
      pair.join(" ").toLowerCase().includes(filter),
    );
    const shown = matches.slice(0, MAX_ROWS);
    return html`<div class="fields">
        <label>
          ${translate("files.catalog", {}, { i18n })}
          <select @change=${onInput(chooseCatalog)}>
            ${catalogs.map(({ locale, channel }, index) => html`<option value=${index}>${channel === "default" ? locale : `${locale} · ${channel}`}</option>`)}
          </select>
        </label>
        <label
          >${translate("files.filter", {}, { i18n })}<input type="search" @input=${onInput(setFilter)}
        /></label>
        <p role="status">
          ${translate("files.count", { shown: shown.length, count: matches.length }, { i18n })}
        </p>
      </div>
      <ul class="messages">
        ${shown.map(row)}
      </ul>`;
  };

  const update = (): void => {
    const list = problems.length
      ? html`<ul class="problems code" tabindex="0" lang="en">
          ${problems.slice(0, 500).map(problemLine)}
        </ul>`
      : nothing;
    render(keyed(files, html`<div class="viewer">${list}${catalog ? browser() : nothing}</div>`), container);
  };
  update();
};

import { createI18n } from "verbind";
import {
  dehydrate,
  forRequest,
  languageHeaders,
  serialize,
} from "verbind/server";
import { i18n } from "../i18n.ts";

/** `verbind/server` needs only web standards, so this page can play the server. */
const respond = async (accepted: string): Promise<string> => {
  const headers = { "accept-language": accepted };
  const local = await forRequest(i18n, { headers });
  const json = serialize(dehydrate(local));
  const client = createI18n(JSON.parse(json));
  return [
    ...Object.entries(languageHeaders(local)).map((header) =>
      header.join(": "),
    ),
    "",
    `server: ${local.t("page.title")}`,
    `snapshot: ${json.length} characters`,
    `client: ${client.t("page.title")}`,
  ].join("\n");
};

export const showServer = (card: Element): void => {
  const input = card.querySelector("input")!;
  const show = async (): Promise<void> => {
    const { value } = input;
    const text = await respond(value);
    if (value === input.value)
      card.querySelector("output")!.value = text;
  };
  input.addEventListener("input", show);
  void show();
};

import type { SaveOutcome } from "@verbind/project/portable";
import type { EditorBackend } from "./backend.ts";
import { t } from "./i18n.ts";

/** Creates a backend that calls the editor's server, with the token in the page's URL. */
export const createServerBackend = (): EditorBackend => {
  const headers = { authorization: `Bearer ${new URLSearchParams(location.search).get("token")}` };
  const call = async <Result>(path: string, body?: unknown): Promise<Result> => {
    const response = await fetch(path, {
      headers,
      ...(!!body && { method: "POST", body: JSON.stringify(body) }),
    }).catch(() => {
      throw new Error(t("error.offline"));
    });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
  return {
    typed: new Map(),
    open: (locale = "") => call(`open?${new URLSearchParams({ locale })}`),
    save: async (change) => (await call<SaveOutcome[]>("save", [change]))[0]!,
  };
};

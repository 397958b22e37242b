import { readPo } from "verbind/formats";
import { remoteProvider } from "verbind/remote";
import { expect, onTestFinished, test, vi } from "vitest";
import { createStore, errorsOf } from "../support/texts.ts";

const BASE = "https://notes.example";

/** Every store is given a `fetch` of its own, so no request is sent. */
const createRemoteStore = (fetch, options) => {
  const url = `${BASE}/{locale}/{channel}.json`;
  const provider = remoteProvider({ url, locales: ["de"], storage: false, retries: 0, fetch, ...options });
  const i18n = createStore({ providers: [provider] });
  errorsOf(i18n);
  return i18n;
};

const answer = async () => Response.json({ open: "Aufklappen" });
const unavailable = async () => new Response("", { status: 503 });

const expectFailedSwitch = (i18n) =>
  expect(i18n.setLocale("de")).rejects.toMatchObject({ code: "load-failed" });

test("url is a pattern, filled in for each of the locales and channels", async () => {
  const fetch = vi.fn(answer);
  const i18n = createRemoteStore(fetch, { channels: ["views/list"] });
  await i18n.setLocale("de");
  expect(fetch).toHaveBeenCalledExactlyOnceWith(`${BASE}/de/views/list.json`, expect.any(Object));
  expect(i18n.t("open", undefined, { channel: "views/list" })).toBe("Aufklappen");
});

test("url may be a function, and read is given the reply", async () => {
  const read = vi.fn(async (bytes) => ({ open: new TextDecoder().decode(bytes) }));
  const url = ({ locale, channel }) => new URL(`/${channel}-${locale}.txt`, BASE);
  const i18n = createRemoteStore(async () => new Response("Aufklappen"), { url, read });
  await i18n.setLocale("de");
  expect(i18n.t("open")).toBe("Aufklappen");
  expect(read.mock.calls[0][1]).toMatchObject({
    locale: "de",
    channel: "default",
    filename: expect.stringContaining("default-de.txt"),
  });
});

test("read may be a reader of verbind/formats", async () => {
  const fetch = async () => new Response('msgid "open"\nmsgstr "Aufklappen"\n');
  const i18n = createRemoteStore(fetch, { url: `${BASE}/{locale}.po`, read: readPo });
  await i18n.setLocale("de");
  expect(i18n.t("open")).toBe("Aufklappen");
});

test("storage keeps a copy that serves when the server does not", async () => {
  const copies = new Map();
  const storage = {
    getItem: async (key) => copies.get(key),
    setItem: async (key, text) => copies.set(key, text),
  };
  await createRemoteStore(answer, { storage }).setLocale("de");
  await expect.poll(() => copies.size).toBe(1);
  const later = createRemoteStore(unavailable, { storage });
  await later.setLocale("de");
  expect(later.t("open")).toBe("Aufklappen");
});

test("optional lets the bundled text serve", async () => {
  await expectFailedSwitch(createRemoteStore(unavailable));
  const i18n = createRemoteStore(unavailable, { optional: true });
  await i18n.setLocale("de");
  expect(i18n.t("open")).toBe("Öffnen");
});

test("retries counts the further attempts", async () => {
  const fetch = vi.fn(unavailable);
  await expectFailedSwitch(createRemoteStore(fetch, { retries: 1 }));
  expect(fetch).toHaveBeenCalledTimes(2);
});

test("maxBytes refuses a larger reply", async () => {
  await expectFailedSwitch(createRemoteStore(answer, { maxBytes: 5 }));
});

test("timeout gives up on a silent server", async () => {
  const slow = (_url, { signal }) =>
    new Promise((resolve, reject) => {
      setTimeout(() => resolve(answer()), 5000).unref();
      signal.addEventListener("abort", () => reject(signal.reason));
    });
  await expectFailedSwitch(createRemoteStore(slow, { timeout: 10 }));
});

test("poll brings a correction, until signal aborts", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const polling = new AbortController();
  const fetch = vi.fn(answer);
  const i18n = createRemoteStore(fetch, { poll: 60_000, signal: polling.signal });
  await i18n.setLocale("de");
  fetch.mockImplementation(async () => Response.json({ open: "Anzeigen" }));
  await vi.advanceTimersByTimeAsync(60_000);
  await vi.waitFor(() => expect(i18n.t("open")).toBe("Anzeigen"));
  polling.abort();
  fetch.mockClear();
  await vi.advanceTimersByTimeAsync(600_000);
  expect(fetch).not.toHaveBeenCalled();
});

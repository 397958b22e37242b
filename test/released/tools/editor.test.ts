import { once } from "node:events";
import { chmodSync } from "node:fs";
import { createServer } from "node:net";
import { beforeAll, expect, test } from "vitest";
import { createMail } from "../support/mail.ts";
import { startEditor, waitFor } from "../support/project.ts";

const project = createMail();
let editor;

beforeAll(async () => {
  editor = await startEditor(project, "--no-open", "--locale", "fr");
});

const save = (changes) => editor.call("/save", { method: "POST", body: JSON.stringify(changes) });

const findFreePort = async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return `${port}`;
};

test("the printed address is the page, on loopback and in the --locale", async () => {
  const response = await fetch(editor.url);
  expect(editor.url.hostname).toBe("127.0.0.1");
  expect(editor.url.hash).toBe("#fr");
  expect(response.status).toBe(200);
  expect(response.headers.get("content-type")).toContain("text/html");
});

test("GET /open gives a language's messages, and the progress of all", async () => {
  const response = await editor.call("/open?locale=en");
  const { job, progress, problems } = await response.json();
  expect(job).toMatchObject({ sourceLocale: "de", locales: ["en"] });
  expect(job.rows.find(({ key }) => key === "greeting")).toMatchObject({
    channel: "default",
    source: "Hallo {name}",
    places: ["src/app.js:2"],
    translations: [{ message: "Hello {name}", state: "translated" }],
  });
  expect(progress.find(({ locale }) => locale === "en")).toMatchObject({ total: 4, translated: 4 });
  expect(problems).toEqual([]);
});

test("POST /save writes each change to its file, and gives its outcome", async () => {
  const french = { locale: "fr", channel: "default" };
  const response = await save([
    { ...french, key: "greeting", source: "Hallo {name}", base: "", message: "Salut {name}" },
    { ...french, key: "old", source: "Alt", base: "Vieux", message: "Antique" },
    { ...french, key: "send", source: "Senden", base: "", message: "Envoyer {" },
  ]);
  expect(await response.json()).toMatchObject([
    { result: "changed", before: "", translation: { message: "Salut {name}" } },
    { result: "conflict", translation: { message: "Ancien" } },
    { result: "refused", remarks: expect.arrayContaining([expect.any(String)]) },
  ]);
  expect(project.json("words/common.fr.json")).toEqual({ greeting: "Salut %{name}", old: "Ancien" });
});

test("a request without the token, with a wrong body or to an unknown route is refused", async () => {
  expect((await editor.call("/open", { headers: {} })).status).toBe(403);
  expect((await save({})).status).toBe(400);
  expect((await editor.call("/no-such-route")).status).toBe(404);
});

test.skipIf(process.platform === "win32")(
  "--open starts BROWSER with the address, on the --port",
  async () => {
    const files = { "browser.sh": '#!/bin/sh\nprintf %s "$1" > opened.txt\n' };
    const other = createMail(files, { BROWSER: "./browser.sh" });
    chmodSync(other.path("browser.sh"), 0o755);
    const port = await findFreePort();
    const { url } = await startEditor(other, "--open", "--port", port);
    expect(url.port).toBe(port);
    await waitFor(() => expect(other.read("opened.txt")).toBe(url.href));
  },
);

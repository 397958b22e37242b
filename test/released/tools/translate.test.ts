import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, describe, expect, test } from "vitest";
import { createMail } from "../support/mail.ts";
import { openWork } from "../support/project.ts";

const LOOPBACK_ONLY = new URL("../../support/loopback-only.js", import.meta.url);

const MACHINE = `
import { appendFileSync } from "node:fs";
export default (texts, { sourceLocale, locale, messages }) => {
  appendFileSync("batches.txt", texts.length + "\\n");
  return texts.map((text, index) => [text, sourceLocale, locale, messages[index].key].join(" "));
};`;

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** Runs `translate` for one text against a local service, and gives the requests that it received. */
const translateWith = async ({ answer, env, flags }) => {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(JSON.stringify(request.headers) + (await text(request)));
    answer(request, response);
  });
  servers.push(server.listen(0, "127.0.0.1"));
  await once(server, "listening");
  const { port } = server.address();
  const project = createMail({}, { ...env, NODE_OPTIONS: `--import=${LOOPBACK_ONLY}`, OPEN_PORT: `${port}` });
  const baseUrl = `http://127.0.0.1:${port}`;
  const { code } = await project.run(
    "translate",
    "--base-url",
    baseUrl,
    "--locale",
    "fr",
    "--channel",
    "tooltip",
    ...flags,
  );
  return { code, requests, project };
};

const refuse = (request, response) => {
  if (request.url === "/languages") return response.end('[{ "code": "de" }, { "code": "fr" }]');
  return response.writeHead(401).end("{}");
};

describe.concurrent("verbind translate", () => {
  test("drafts with a module of your own, in batches of --batch-size", async () => {
    const project = createMail({ "machine.mjs": MACHINE });
    await project.succeed(
      "translate",
      "--provider",
      "./machine.mjs",
      "--locale",
      "fr",
      "--channel",
      "default",
      "--batch-size",
      "1",
    );
    expect(project.json("words/common.fr.json")).toEqual({
      greeting: "Hallo %{name} de fr greeting",
      old: "Ancien",
      send: "Senden de fr send",
    });
    expect(project.read("batches.txt")).toBe("1\n1\n");
    expect(await openWork(project)).toEqual([
      "fr default greeting draft",
      "fr default send draft",
      "fr tooltip send missing",
    ]);
  });

  test("--missing leaves outdated translations alone", async () => {
    const project = createMail({ "machine.mjs": MACHINE });
    await project.reword();
    await project.succeed("translate", "--provider", "./machine.mjs", "--missing");
    expect(project.json("words/common.en.json").send).toBe("Send");
    expect(project.json("words/common.fr.json").send).toBe("Jetzt senden de fr send");
  });

  test.each([
    { provider: "deepl", variable: "DEEPL_API_KEY" },
    { provider: "google", variable: "GOOGLE_API_KEY" },
    { provider: "libretranslate", variable: "LIBRETRANSLATE_API_KEY" },
    { provider: "ollama", variable: "OLLAMA_API_KEY", model: "small-model" },
    { provider: "openai", variable: "OPENAI_API_KEY", model: "small-model" },
    { provider: "azure", variable: "AZURE_OPENAI_API_KEY", model: "small-model" },
    { provider: "claude", variable: "ANTHROPIC_API_KEY", model: "small-model" },
  ])("--provider $provider asks --base-url with $variable", async ({ provider, variable, model }) => {
    const flags = ["--provider", provider, ...(model ? ["--model", model] : [])];
    const { code, requests } = await translateWith({
      answer: refuse,
      env: { [variable]: "made-up-key" },
      flags,
    });
    expect(code).not.toBe(0);
    expect(requests.join()).toContain("made-up-key");
    expect(requests.join()).toContain(model ?? "Post senden");
  });

  // The test's own limit is below the default of --timeout.
  test("gives up on a silent service after --timeout and --retries", async () => {
    const flags = ["--provider", "openai", "--model", "small-model", "--timeout", "0.2", "--retries", "0"];
    const { code, requests, project } = await translateWith({ answer: () => {}, flags });
    expect(code).toBe(1);
    expect(requests.length).toBeLessThanOrEqual(1);
    expect(project.has("words/tooltip.fr.json")).toBe(false);
  }, 60_000);
});

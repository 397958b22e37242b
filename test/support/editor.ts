import { spawn } from "node:child_process";
import { once } from "node:events";
import axe from "axe-core";
import { onTestFinished } from "vitest";
import { CLI, createProject } from "./cli.ts";

const SOURCE = {
  "inbox.count": "{name}, you have {count, plural, one {# new message} other {# new messages}}",
  "inbox.title": "Inbox",
  "mail.archive": "Archive",
  "mail.delete": "Delete",
  "mail.due": "Reply by {day, date, long}",
  "mail.send": "Send",
  terms: "Read the <link>terms</link> first",
};

/** A project with a missing plural, an outdated text and a faulty one in Russian. The translations are model-written. */
export const createMailProject = async (more) => {
  const project = createProject({
    "locales/en.json": SOURCE,
    "locales/tooltip.en.yaml": "# Shown when the pointer rests on Send.\nmail.send: Send it now\n",
    "locales/ru.json": {
      "inbox.title": "Входящие",
      "mail.archive": "В архив",
      "mail.delete": "Удалить",
      "mail.due": "Ответьте до {день}",
      "mail.send": "Отправить",
    },
    "locales/ar.yaml": "inbox.title: البريد الوارد\n",
    "src/App.jsx": 'import { Trans } from "verbind/react";\n\n<Trans k="inbox.count" />;\n',
    ...more,
  });
  await project.run("status");
  project.write("locales/en.json", { ...SOURCE, "mail.delete": "Delete for good" });
  return project;
};

/** Runs `verbind edit` until the test ends, and gives the address that it prints. */
export const startEditor = async (project, ...args) => {
  const child = spawn("node", [CLI, "edit", ...args], {
    cwd: project.root,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => child.kill());
  const [output] = await once(child.stdout, "data");
  const stop = () => {
    child.kill();
    return once(child, "exit");
  };
  return { url: /http\S+/.exec(output)[0], stop };
};

export const violationsIn = async (page) => {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  return violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary]);
};

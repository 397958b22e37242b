// Builds and serves the app of docs/start-next.md. The folders beside this file add pages and configs to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { env, run } from "../package/consumer.ts";

env.NEXT_TELEMETRY_DISABLED = "1";

const binOf = (app) => join(app, "node_modules/next/dist/bin/next");

/** Runs a command of Next.js to its end, and gives its output. */
export const runNext = (app, ...args) => run(app, "node", binOf(app), ...args);

/** Starts `next start` or `next dev`, and gives its origin and a function that stops it. */
export const serveNext = async (app, command, hostname = "localhost") => {
  const args = [binOf(app), command, "--hostname", hostname, "--port", "0"];
  const server = spawn("node", args, { cwd: app, env });
  const exited = once(server, "exit");
  let output = "";
  const ready = new Promise((resolve) => {
    const read = (data) => {
      output += stripVTControlCharacters(`${data}`);
      if (output.includes("Ready")) resolve();
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
  });
  await Promise.race([ready, exited]);
  if (server.exitCode !== null) throw new Error(`next ${command} has ended:\n${output}`);
  const stop = () => {
    server.kill();
    return exited;
  };
  return { origin: /http:\/\/[\w.]+:\d+/.exec(output)[0], stop };
};

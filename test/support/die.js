// Preloaded into the command, this kills it at the step of writing that DIE_AT counts. A write dies half done.
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";

let left = Number(process.env.DIE_AT);
const step = async (before) => {
  if (--left) return;
  await before?.();
  process.kill(process.pid, "SIGKILL");
  await new Promise(() => {});
};

const { open, rename, writeFile } = fs;
const half = (content) => content.slice(0, content.length >> 1);
fs.writeFile = async (path, content) => {
  await step(() => writeFile(path, half(content)));
  return writeFile(path, content);
};
fs.rename = async (...paths) => {
  await step();
  return rename(...paths);
};
fs.open = async (...args) => {
  const handle = await open(...args);
  const write = handle.writeFile.bind(handle);
  handle.writeFile = async (content) => {
    await step(() => write(half(content)));
    return write(content);
  };
  return handle;
};
syncBuiltinESMExports();

// Runs one contender: as a worker for the warm cases, as a process of its own for one cold start.
import fs from "node:fs";
import { compileFunction } from "node:vm";
import { isMainThread, parentPort, workerData } from "node:worker_threads";
import { check, coldSample, expected, valuesFor, warmCases } from "./data.js";

const { library, catalogs, scale } = workerData ?? JSON.parse(process.argv[2]);
const texts = Object.fromEntries(
  Object.entries(catalogs).map(([id, file]) => [id, fs.readFileSync(file, "utf8")]),
);

function evaluate(text) {
  const module = { exports: {} };
  compileFunction(text, ["module", "exports"])(module, module.exports);
  return module.exports;
}
function load(id) {
  return catalogs[id].endsWith(".json") ? JSON.parse(texts[id]) : evaluate(texts[id]).default;
}
// Keys in an app are literals, which the engine interns. Property names are interned too.
const keysOf = (messages) => Object.keys(Object.fromEntries(messages.map((m) => [m.key, 0])));

const { create } = evaluate(fs.readFileSync(library, "utf8"));
await (isMainThread ? cold() : warm());

async function cold() {
  const sample = coldSample(scale);
  const keys = keysOf(sample);
  const values = sample.map((m, i) => valuesFor(m.kind, i));
  // Pay the engine's one-off Intl start-up, the same for everyone, in an unrelated locale.
  new Intl.NumberFormat("de").format(1);
  new Intl.PluralRules("de").select(1);
  gc();

  const before = process.memoryUsage().heapUsed;
  const start = performance.now();
  const t = await create(load, { fallback: false });
  const out = keys.map((key, i) => t(key, values[i]));
  const ms = performance.now() - start;

  sample.forEach((m, i) => check(out[i], expected(m, "ru", values[i]), `${library} ${m.key}`));
  gc();
  const heap = process.memoryUsage().heapUsed - before;
  // The contender is used once more, so that it has not been collected.
  check(t(keys[0], values[0]), out[0], library);
  process.stdout.write(JSON.stringify({ ms, heap }), () => process.exit());
}

async function warm() {
  const POOL = 4099; // a prime, so that each key keeps meeting new values
  const t = await create(load, { fallback: true });
  const cases = {};
  let sink = 0;

  function pass({ keys, values }, offset) {
    let sum = 0;
    // Reading a character flattens the string, as any real use of it would.
    for (let i = 0; i < 1000; i++) sum += t(keys[i], values[(offset + i) % POOL]).charCodeAt(3);
    return sum;
  }
  function run(c, ms) {
    const start = performance.now();
    let calls = 0;
    let elapsed;
    do {
      sink ^= pass(c, c.offset);
      c.offset = (c.offset + 1000) % POOL;
      calls += 1000;
      elapsed = performance.now() - start;
    } while (elapsed < ms);
    return (elapsed * 1e6) / calls;
  }

  for (const [name, messages] of Object.entries(warmCases())) {
    const keys = keysOf(messages);
    const values = Array.from({ length: POOL }, (_, i) => valuesFor(messages[0].kind, i));
    // Twice, with other values, so that a result wrongly cached by key is caught.
    for (const shift of [0, 1001]) {
      messages.forEach((m, i) =>
        check(t(keys[i], values[i + shift]), expected(m, "ru", values[i + shift]), m.key),
      );
    }
    cases[name] = { keys, values, offset: 0 };
  }
  for (const c of Object.values(cases)) run(c, 60);

  parentPort.on("message", (name) => {
    run(cases[name], 1); // refill the CPU caches after the other contenders' turns
    parentPort.postMessage(run(cases[name], 6));
  });
  parentPort.postMessage(sink);
}

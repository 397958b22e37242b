import { execFile } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { createProject } from "./cli.ts";

const ROOT = join(import.meta.dirname, "../..");

/** A project with these files, in which `init` has run. */
export const initialized = async (files, ...flags) => {
  const project = createProject(files);
  const { code, stdout, stderr } = await project.run("init", ...flags);
  if (code !== 0) throw new Error(stderr);
  const changed = Object.keys(files).filter(
    (path) => typeof files[path] === "string" && project.read(path) !== files[path],
  );
  if (changed.length > 0) throw new Error(`init has changed ${changed}`);
  const config = project.list().includes("verbind.config.json") && project.read("verbind.config.json");
  return { ...project, stdout, config: config && JSON.parse(config) };
};

/** Does what the step "Replace FILE with this" says, and gives the new text. */
export const replaceSetUp = ({ stdout, write }) => {
  const [, path, indented] = /^Replace (\S+) with this.*\n((?: {4}.*\n|\n)+)/m.exec(stdout);
  const text = indented.replaceAll(/^ {4}/gm, "");
  write(path, text);
  return text;
};

/** Installs Verbind and the frameworks, but neither i18next nor vue-i18n. */
export const install = ({ path }) => {
  mkdirSync(path("node_modules"), { recursive: true });
  symlinkSync(ROOT, path("node_modules/verbind"));
  for (const name of ["react", "vue", "vite", "vite-5"])
    symlinkSync(join(ROOT, "test/node_modules", name), path(`node_modules/${name}`));
  for (const name of ["jsdom", "@types"])
    symlinkSync(join(ROOT, "node_modules", name), path(`node_modules/${name}`));
};

/** Runs Node in a project, and gives what it prints. */
export const runNode = async ({ root }, ...args) => {
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root }).catch((error) => {
    throw new Error(error.stderr + error.stdout);
  });
  return stdout;
};

/** Runs the body of a module in a page, and gives what it returns. */
export const inPage = async (
  project,
  { search = "", languages = ["en"], storage = {}, cookie = "" },
  body,
) => {
  const script = `
    import { JSDOM } from "jsdom";
    const { window } = new JSDOM("<div id=app></div>", { url: "http://localhost/${search}" });
    for (const name of ["document", "localStorage", "location", "history", "AbortController", "Element", "SVGElement"])
      globalThis[name] = window[name];
    Object.assign(globalThis, { window, addEventListener: window.addEventListener.bind(window) });
    Object.defineProperty(globalThis, "navigator", { value: { languages: ${JSON.stringify(languages)} } });
    Object.assign(localStorage, ${JSON.stringify(storage)});
    if (${JSON.stringify(cookie)}) document.cookie = ${JSON.stringify(cookie)};
    console.log(JSON.stringify(await (async () => { ${body} })()));
    process.exit();`;
  return JSON.parse(await runNode(project, "--input-type=module", "--eval", script));
};

/** What TypeScript says of a file, with the strict settings of Vite's templates. */
export const typeErrors = (project, path) => {
  const compilerOptions = {
    ...{ strict: true, noUnusedLocals: true, verbatimModuleSyntax: true, skipLibCheck: true, noEmit: true },
    ...{ target: "es2022", module: "esnext", moduleResolution: "bundler", types: [] },
  };
  project.write("tsconfig.json", { compilerOptions, files: [path, "src/verbind-env.d.ts"] });
  return runNode(project, join(ROOT, "node_modules/typescript/bin/tsc")).catch(({ message }) => message);
};

// Gives a Next.js app the proxy, which sends a visitor to their language.
import { posix } from "node:path";
import { glob } from "tinyglobby";
import type { ExistingApp } from "./app.ts";
import { hasString, valuesOfProperty } from "./config-script.ts";
import type { NextRoutes } from "./next-routes.ts";
import type { InitOutcome } from "./outcome.ts";
import type { ParsedScript } from "./parsed-script.ts";
import { type AppSources, importsAny } from "./sources.ts";

/** What decides whether an app gets the proxy. */
export interface NextApp extends ExistingApp {
  routes: NextRoutes;
  config: ParsedScript | undefined;
  sources: AppSources;
  /** Whether the config has `withVerbind`. Without it, the proxy fails on every request. */
  isWrapped: boolean;
  /** Whether the app renders the provider of `verbind/next`. */
  hasProvider: boolean;
}

const PROXY = 'export { proxy } from "verbind/next/proxy";';

/** Whether an app is exported as static files, at least under some condition. It then cannot have a proxy. */
export const isStaticExport = ({ config }: NextApp): boolean =>
  !!config && valuesOfProperty(config, "output").length > 0 && hasString(config, "export");

/** Next.js finds the proxy only by one of the `pageExtensions`. There is none if they cannot be read. */
const proxyExtensionOf = ({ config, extension }: NextApp): string | undefined => {
  const [value] = config ? valuesOfProperty(config, "pageExtensions") : [];
  if (!value) return extension;
  const allowed = config?.stringsOf(value) ?? [];
  const endings = [extension, `${extension}x`, "js", "jsx"];
  return endings.flatMap((ending) => allowed.filter((each) => each.split(".").at(-1) === ending))[0];
};

/** Why the proxy is left to the user, as the start of the step that adds it. */
const conditionFor = (app: NextApp): string | undefined => {
  const { config, routes } = app;
  if (!app.isWrapped) return "Once the config has withVerbind";
  // Something else handles these URLs now, and may know other languages.
  if (routes.segment && !app.hasProvider) return `Once Verbind has every language of ${routes.segment}`;
  if (!proxyExtensionOf(app)) return "With an ending from your pageExtensions";
  const outputs = config ? valuesOfProperty(config, "output") : [];
  const isFromEnvironment = outputs.some((value) =>
    /^process\.env\b[^?]*$/.test(config?.textOf(value) ?? ""),
  );
  return isFromEnvironment ? "Unless your output is a static export" : undefined;
};

const ownProxyStep = (path: string): string =>
  `Call Verbind's proxy in ${path}, for the requests that you do not answer yourself. It replaces any other redirect by language:
import { proxy as localize } from "verbind/next/proxy";
return localize(request);
If that file has a matcher, it must match all pages.`;

/** Creates the proxy beside `app`, or else says how to add it. */
export const addProxy = async (app: NextApp, outcome: InitOutcome): Promise<void> => {
  if (isStaticExport(app)) return;
  if ([...app.sources.values()].some((text) => importsAny(text, ["verbind/next/proxy"]))) return;
  const parent = posix.dirname(app.routes.folder);
  const [own] = await glob(posix.join(parent, "{proxy,middleware}.*{js,jsx,ts,tsx}"), {
    cwd: app.root,
    ignore: ["**/*.{test,spec,d}.*"],
  });
  const path = posix.join(parent, `proxy.${proxyExtensionOf(app) ?? app.extension}`);
  const condition = conditionFor(app);
  if (own) outcome.steps.push(ownProxyStep(own));
  else if (condition) outcome.steps.push(`${condition}, create ${path}:\n${PROXY}`);
  else await outcome.create(path, `${PROXY}\n`);
};

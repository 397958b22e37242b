// The steps that a Next.js app is left with, because they move or rewrite its pages.
import { posix } from "node:path";
import { nameOf } from "../../scan/nodes.ts";
import { isStaticExport, type NextApp } from "./next-proxy.ts";

/** Next.js generates these types for each route, so they name the path that is about to change. */
const ROUTE_PROPS = /\b(?:Layout|Page)Props<["']\/[^"']*["']>/g;

const REWRITES_NOTE =
  "The proxy then gives the paths of your rewrites a language too. To leave them out, see Verbind's docs/next.md.";

const moveStep = ({ routes: { folder, toMove }, config, sources }: NextApp): string => {
  const typeChanges = [...sources]
    .filter(([path]) => path.startsWith(`${folder}/`))
    .flatMap(([path, text]) =>
      [...new Set(text.match(ROUTE_PROPS))].map((type) => {
        const changed = type.replace(/\/(?=["'])|(?=\/)/, "/[locale]");
        return `In ${posix.relative(folder, path)}, change ${type} to ${changed}.`;
      }),
    );
  return [
    `To put the language in the URL, move these from ${folder} into a new folder ${folder}/[locale]:`,
    toMove.join(", "),
    ...typeChanges,
    "Update any import whose path has changed.",
    ...(config?.nodes.some((node) => nameOf(node) === "rewrites") ? [REWRITES_NOTE] : []),
  ].join("\n");
};

const layoutStep = ({ routes: { folder, segment, rootLayouts } }: NextApp): string => {
  const paths = rootLayouts.map((path) => posix.join(folder, segment ? "" : "[locale]", path));
  const isAbove = !!segment && rootLayouts.some((path) => !path.includes("/"));
  // Without the segment the layout reads the request, which fails a build with `cacheComponents`.
  const verb = segment ? "Make" : "After that move, make";
  const place = isAbove
    ? `Move the root layout, with its <html>, from ${folder} into ${folder}/${segment}. Make it async`
    : `${verb} the root layout async, in ${paths.join(" and ") || folder}`;
  return `${place}, and give it the language:
import { getI18n, I18nProvider } from "verbind/next";
export { generateStaticParams } from "verbind/next";

const { locale, state } = await getI18n();

<html lang={locale} dir={state.dir}>
  <body>
    <I18nProvider>{children}</I18nProvider>
  </body>
</html>`;
};

const exportStep = ({ routes: { folder }, extension }: NextApp): string =>
  `A static export has no proxy, so a page sends visitors from / to their language. Create ${folder}/(root)/page.${extension}x:
export { LanguageRedirect as default } from "verbind/next";
It needs a layout beside it, which renders only <html>, <body> and its children.`;

/** What is left to do in the folder `app`. An app that has the provider but no segment has chosen URLs without a language. */
export const pageSteps = (app: NextApp): string[] => {
  const steps: string[] = [];
  if (!app.hasProvider && !app.routes.segment) steps.push(moveStep(app));
  if (!app.hasProvider) steps.push(layoutStep(app));
  const hasRedirect = [...app.sources.values()].some((text) => text.includes("LanguageRedirect"));
  if (isStaticExport(app) && !hasRedirect) steps.push(exportStep(app));
  return steps;
};

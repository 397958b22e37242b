import { faultOf, lineage, own } from "@verbind/core/internal";
import { servedMessages } from "../../model/forms.ts";
import { namedLocalesOf } from "../../model/names.ts";
import type { Project } from "../../model/project.ts";
import { HEADER } from "../../support/generated.ts";
import { chunkOf } from "./chunk.ts";
import { directLoaders, listModules, smallestLoaders, type SpecifierOf } from "./loaders.ts";

/** The code that an app gets in the place of its translation files. */
export interface Compiled {
  /** The code of each catalog, by a name that is safe in a path. */
  chunks: Map<string, string>;
  /** The code of the modules through which a large project's `main` imports its catalogs, by name. */
  lists(specifierOf: SpecifierOf): Map<string, string>;
  /** The code that exports `options`. With `isHot`, it takes Vite's updates, and imports each catalog itself. */
  main(specifierOf: SpecifierOf, isHot?: boolean): string;
}

/** Whether a locale and its parents have a valid text for every key of the source. */
const isComplete = (project: Project, locale: string, channel: string): boolean => {
  const chain = lineage(locale, project.locales).map((other) => servedMessages(project, other, channel));
  const isUsable = (message: string | undefined): boolean => !!message && !faultOf(message);
  return Object.keys(servedMessages(project, project.sourceLocale, channel) ?? {}).every((key) =>
    chain.some((messages) => isUsable(own(messages, key))),
  );
};

/**
 * Each new version of the module hands its content to the first, whose provider the stores hold. A locale does not
 * become complete on an open page, which shows its old catalog until the new one has loaded. Vitest's `hot` has no `data`.
 */
const HOT = `
if (import.meta.hot?.data) {
  import.meta.hot.data.first?.(content);
  import.meta.hot.data.first ??= (next) => {
    content = { ...next, complete: next.complete.filter((place) => content.complete.includes(place)) };
    for (const changed of watchers) changed();
  };
  import.meta.hot.accept();
}
`;

/** Turns a project into the code of its generated modules, and writes nothing. */
export const compileProject = (project: Project): Compiled => {
  const { sourceLocale, aliases } = project;
  const channels = [...project.channels, ...aliases.keys()];
  const chunks = new Map<string, string>();
  const names = new Map<object, string>();
  const taken = new Set<string>();
  for (const catalog of project.catalogs) {
    const code = chunkOf(project, catalog);
    let name = `${catalog.locale}${catalog.channel === "default" ? "" : `-${catalog.channel}`}`.replace(
      /[^\w-]/g,
      "_",
    );
    while (taken.has(name.toLowerCase())) name += "_";
    taken.add(name.toLowerCase());
    if (!code) continue;
    names.set(catalog, name);
    chunks.set(name, code);
  }

  const locales = namedLocalesOf(project);
  const places = project.locales.flatMap((locale) => channels.map((channel) => ({ locale, channel })));
  const complete = places.filter(
    ({ locale, channel }) =>
      !lineage(locale, project.locales).includes(sourceLocale) && isComplete(project, locale, channel),
  );

  const chunkPlaces = places.flatMap(({ locale, channel }) => {
    const name = names.get(project.catalogOf(locale, channel)!);
    return name ? { locale, channel, name } : [];
  });

  const main: Compiled["main"] = (specifierOf, isHot) => {
    const { table, load } = (isHot ? directLoaders : smallestLoaders)(chunkPlaces, specifierOf);
    return `${HEADER}import { matchLocale } from "verbind";

let content = {
  locales: ${JSON.stringify(locales)},
  channels: ${JSON.stringify(channels)},
  complete: ${JSON.stringify(complete.map(({ locale, channel }) => `${locale} ${channel}`))},
  catalogs: {
${table}  },
};
${isHot ? "const watchers = new Set();\n" : ""}
export const options = {
  fallbackLocale: ${JSON.stringify(sourceLocale)},
  providers: [
    {
      get locales() {
        return content.locales;
      },
      get channels() {
        return content.channels;
      },
      load: ({ locale, channel }) => ${load},
      covers: (locale, channel, other) =>
        other === options.fallbackLocale &&
        content.complete.includes(matchLocale(locale, content.locales.map((language) => language.locale)) + " " + channel),
${isHot ? "      watch: (changed) => (watchers.add(changed), () => watchers.delete(changed)),\n" : ""}    },
  ],
};
${isHot ? HOT : ""}`;
  };
  return { chunks, main, lists: (specifierOf) => listModules(chunkPlaces, specifierOf) };
};

// The code through which the generated module imports its catalogs.
import { HEADER } from "../../support/generated.ts";
import { indexBy } from "../../support/maps.ts";

/** The chunk that has a locale's text in a channel. */
export interface ChunkPlace {
  locale: string;
  channel: string;
  name: string;
}

/** Gives the specifier by which a chunk is imported. */
export type SpecifierOf = (name: string) => string;

/** The parts of the main module that load catalogs. */
export interface LoaderCode {
  /** The members of `content.catalogs`. */
  table: string;
  /** The expression that loads the messages of `locale` and `channel`. */
  load: string;
}

/** Each import costs every visitor about 13 gzipped bytes. Beyond this many, one more request is the smaller cost. */
const MAX_DIRECT_IMPORTS = 200;

const memberOf = (key: string, specifier: string): string =>
  `    ${JSON.stringify(key)}: () => import(${JSON.stringify(specifier)}),\n`;

/** No catalog's chunk has a dot in its name. */
const listNameOf = (locale: string): string => `${locale.replace(/[^\w-]/g, "_")}.list`;

/** The main module imports each catalog itself. */
export const directLoaders = (places: ChunkPlace[], specifierOf: SpecifierOf): LoaderCode => ({
  table: places
    .map(({ locale, channel, name }) => memberOf(`${locale} ${channel}`, specifierOf(name)))
    .join(""),
  load: 'content.catalogs[locale + " " + channel]?.().then((chunk) => chunk.default)',
});

const placesByLocale = (places: ChunkPlace[]): [string, ChunkPlace[]][] =>
  places.length > MAX_DIRECT_IMPORTS ? [...indexBy(places, ({ locale }) => [locale])] : [];

/** In a large project, each locale has a module that lists its catalogs. These are those modules, by name. */
export const listModules = (places: ChunkPlace[], specifierOf: SpecifierOf): Map<string, string> =>
  new Map(
    placesByLocale(places).map(([locale, ofLocale]) => {
      const members = ofLocale.map(({ channel, name }) => memberOf(channel, specifierOf(name)));
      return [listNameOf(locale), `${HEADER}export default {\n${members.join("")}};\n`];
    }),
  );

/** The main module imports the lists if the project has any, and otherwise each catalog. */
export const smallestLoaders = (places: ChunkPlace[], specifierOf: SpecifierOf): LoaderCode => {
  const locales = placesByLocale(places).map(([locale]) => locale);
  if (locales.length === 0) return directLoaders(places, specifierOf);
  return {
    table: locales.map((locale) => memberOf(locale, specifierOf(listNameOf(locale)))).join(""),
    load: "content.catalogs[locale]?.().then((list) => list.default[channel]?.()).then((chunk) => chunk?.default)",
  };
};

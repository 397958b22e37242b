import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Catalog, type Problem, type Syntax, writeCatalogs } from "@verbind/formats";
import { blankXliff } from "@verbind/formats/internal";
import type { Project, ProjectCatalog } from "../../model/project.ts";
import { writeAtomically } from "../../support/disk.ts";
import { ProjectError } from "../../support/error.ts";
import { layoutFor } from "./layouts.ts";

/** The options of `verbind convert`. */
export interface ConvertOptions {
  format: string;
  out: string;
  /** By default the format's own, or else ICU. */
  syntax?: Syntax | undefined;
  force?: boolean | undefined;
}

/** A channel may come from a file's content, and must not lead out of the folder. */
const safeName = (channel: string): string =>
  channel
    .split("/")
    .map((part) => part.replace(/^\.+|[\p{Cc}\\:*?"<>|]|^$/gu, "_"))
    .join("/");

/** A catalog to be written in `syntax`. How another syntax spells its arguments means nothing there. */
const forSyntax = (catalog: ProjectCatalog, syntax: Syntax | undefined): ProjectCatalog => {
  if (!syntax || syntax === catalog.syntax) return catalog;
  const entries = Object.entries(catalog.entries).map(([key, entry]) => {
    // An argument's spelling is under its ICU, and PO's flags name a syntax. The other spellings are the format's, and stay.
    const others = Object.entries(entry.spelling ?? {}).filter(([name]) => !/^({|%$|flags$)/.test(name));
    return [key, { ...entry, spelling: Object.fromEntries(others) }];
  });
  return { ...catalog, entries: Object.fromEntries(entries) };
};

/** Writes a project in another format. It gives the paths of the files, and what they could not hold. */
export const convertProject = async (
  project: Project,
  { format, out, syntax, force }: ConvertOptions,
): Promise<{ paths: string[]; problems: Problem[] }> => {
  const { config, sourceLocale, channels } = project;
  const layout = layoutFor(format.toLowerCase().replace(/^\./, ""), config);
  const files = new Map<string, ProjectCatalog[]>();
  for (const catalog of project.catalogs) {
    const { locale, channel } = catalog;
    const path = join(
      out,
      layout(
        locale,
        channel === "default" ? undefined : safeName(channel),
        channels.join() !== "default",
        locale === sourceLocale,
      ),
    );
    files.set(path, [...(files.get(path) ?? []), catalog]);
  }
  const taken = [...files.keys()].filter((path) => existsSync(path));
  if (taken[0] && !force)
    throw new ProjectError(
      `${taken[0]}${taken[1] ? ` and ${taken.length - 1} more` : ""} would be overwritten, so nothing is written. Allow it with --force.`,
    );

  const problems: Problem[] = [];
  for (const [filename, catalogs] of files) {
    const { locale, channel } = catalogs[0]!;
    const source = project.catalogOf(sourceLocale, channel);
    const written: Catalog[] = catalogs.map((catalog) => ({
      ...forSyntax(catalog, syntax),
      isImplied: false,
      // A PO file's ids stay as they are, so its texts keep their syntax too.
      syntax: format === "po" ? catalog.syntax : undefined,
    }));
    const original = format === "xliff2" ? blankXliff(2, locale, sourceLocale) : undefined;
    const options = {
      filename,
      original,
      locale,
      sourceLocale,
      formats: config.formats,
      pluralOrder: config.pluralOrder,
      syntax: syntax ?? (original ? "icu" : undefined),
    } as const;
    const result = writeCatalogs(
      source ? [...written, { ...forSyntax(source, syntax), isImplied: true }] : written,
      options,
    );
    // A problem names the original file, because that is where it can be fixed.
    for (const problem of result.problems) {
      const { entries = {} } = catalogs.find((catalog) => catalog.locale === problem.locale) ?? catalogs[0]!;
      const entry = problem.key === undefined ? undefined : entries[problem.key];
      problems.push({ ...problem, channel, file: entry?.file ?? problem.file, line: entry?.line });
    }
    await writeAtomically(filename, result.bytes);
  }
  return { paths: [...files.keys()], problems };
};

import type { Project } from "../../model/project.ts";
import { clientFilesOf } from "../../scan/client-files.ts";
import { matchUsages } from "../../scan/match.ts";
import { keyReach, searchedFilesOf } from "../../scan/reach/reach.ts";
import { type Scan, scanCode } from "../../scan/scan.ts";
import { isRunTimeKey } from "../../scan/usage.ts";
import type { KeyRef } from "../../support/refs.ts";

/** The keys that code names without showing them, as in `<Label text="menu.file" />` or `msg("menu.file")`. */
const handedOnKeys = (project: Project, scan: Scan): KeyRef[] => {
  const quoted = scan.quoted();
  const { places } = matchUsages(project, scan);
  return project.channels.flatMap((channel) =>
    Object.keys(project.catalogOf(project.sourceLocale, channel)?.messages ?? {})
      .filter(
        (key) =>
          quoted.has(key) &&
          (places
            .get(channel)
            ?.get(key)
            ?.some(({ isDeferred }) => isDeferred) ??
            true),
      )
      .map((key) => ({ channel, key })),
  );
};

/** The keys that code in the browser may use, by channel. It is the option `keys` of `dehydrate`. */
export const clientKeysOf = async (project: Project): Promise<Record<string, string[]>> => {
  const scan = await scanCode(project);
  const scanned = searchedFilesOf(scan);
  const files = [...clientFilesOf(scan.sources)].map((file) => scanned.get(file)!);
  const takesKeys = files.some(({ usages }) => usages?.some(isRunTimeKey));
  const refs = [...keyReach(project)(files), ...(takesKeys ? handedOnKeys(project, scan) : [])];

  const keysIn = (channel: string): string[] => [
    ...new Set(refs.filter((ref) => ref.channel === channel).map(({ key }) => key)),
  ];
  const named = [...project.channels.map((channel) => [channel, channel] as const), ...project.aliases];
  return Object.fromEntries(
    named.map(([name, channel]) => [name, keysIn(channel)]).filter(([, keys]) => keys!.length),
  );
};

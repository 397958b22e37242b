import { basename } from "node:path";
import type { Config, ResolvedConfig } from "../../config/config.ts";
import { resolveConfig } from "../../config/load.ts";
import type { InitOutcome } from "./outcome.ts";

/** The settings that `init` may choose. */
export type InitSettings = Pick<
  Config,
  "dir" | "sourceLocale" | "compat" | "syntax" | "defaultChannel" | "looseKeys" | "split"
>;

/** Only the settings that have a value. */
export const definedSettings = (settings: InitSettings): InitSettings =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));

/** Creates the config if there are settings for it. If it exists, the user is told which of them it lacks. */
export const addSettings = async (
  { file }: ResolvedConfig,
  settings: InitSettings,
  outcome: InitOutcome,
): Promise<void> => {
  const entries = Object.entries(definedSettings(settings));
  if (entries.length === 0) return;
  if (!file) {
    const content = { $schema: "./node_modules/verbind/config.schema.json", version: 1, ...settings };
    return outcome.create("verbind.config.json", `${JSON.stringify(content, null, 2)}\n`);
  }
  // Without the flags, which hold only for this run.
  const stored = await resolveConfig({ config: file });
  const lacking = entries.filter(([name]) => !Object.hasOwn(stored, name));
  const lines = lacking.map(([name, value]) => `"${name}": ${JSON.stringify(value)}`);
  if (lines.length > 0) outcome.steps.push(`Add to ${basename(file)}:\n${lines.join(",\n")}`);
};

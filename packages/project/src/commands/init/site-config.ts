// Sets Verbind up in a framework's config. This is the only file of the user's that `init` changes.
import { lstat } from "node:fs/promises";
import { join } from "node:path";
import { resolveConfig } from "../../config/load.ts";
import { readProject } from "../../model/read.ts";
import { isReadOnly } from "../../support/disk.ts";
import { ProjectError } from "../../support/error.ts";
import { checkBuild, isFatal } from "../check/check.ts";
import type { ExistingApp, ToolConfig } from "./app.ts";
import { applyCodeEdits, type CodeEdit } from "./code-edits.ts";
import { hasString } from "./config-script.ts";
import type { InitOutcome } from "./outcome.ts";
import { type ParsedScript, tryParsing } from "./parsed-script.ts";
import type { ExistingSite } from "./site.ts";

/** What a framework's config needs. */
export interface ConfigChange {
  /** What the edits do, as the user is told. */
  summary: string;
  /** The file for an app without a config. */
  newPath: Record<ExistingApp["extension"], string>;
  newText: string;
  /** There are none unless their effect is certain. */
  editsFor(script: ParsedScript): CodeEdit[] | undefined;
  /** The same change, made by hand. */
  stepFor(path: string, text: string): string;
}

/** A site's config as a script, unless it has none or that has a syntax error. */
export const parseConfig = ({ config }: ExistingSite): ParsedScript | undefined =>
  config && tryParsing(config.path, config.text);

/** Whether a site's config has Verbind already. */
export const isConfigured = (site: ExistingSite): boolean => {
  const script = parseConfig(site);
  return script ? hasString(script, site.entry) : !!site.config?.text.includes(site.entry);
};

/** Why the app's build would fail with Verbind. The build has none of the command's flags, so it reads the project anew. */
const findBuildFailure = async (root: string): Promise<string | undefined> => {
  try {
    const project = await readProject(await resolveConfig({ root }));
    const problems = await checkBuild(project);
    if (!problems.some((problem) => isFatal(problem, project))) return undefined;
    return "The source locale has errors, which npx verbind check lists.";
  } catch (error) {
    if (error instanceof ProjectError) return error.message;
    throw error;
  }
};

/** Other apps may share the target of a link, and text that is not UTF-8 would be written back damaged. */
const canRewrite = async (root: string, { path, text }: ToolConfig): Promise<boolean> => {
  const isLink = (await lstat(join(root, path))).isSymbolicLink();
  return !isLink && !text.includes("\uFFFD") && !(await isReadOnly(join(root, path)));
};

/** The config's text with the change, if that text is sure to work. */
const changedText = (site: ExistingSite, change: ConfigChange): string | undefined => {
  const script = parseConfig(site);
  const edits = script && change.editsFor(script);
  if (!edits) return undefined;
  const changed = tryParsing(script.path, applyCodeEdits(script.text, edits));
  return changed && hasString(changed, site.entry) ? changed.text : undefined;
};

/** Changes or creates a site's config, or else says what to do. It gives whether the config has Verbind afterwards. */
export const configureSite = async (
  app: ExistingApp,
  site: ExistingSite,
  change: ConfigChange,
  outcome: InitOutcome,
): Promise<boolean> => {
  if (isConfigured(site)) return true;
  const { config } = site;
  const failure = await findBuildFailure(app.root);
  if (failure) {
    outcome.steps.push(
      `${site.entry} is not set up yet, because your build would fail. Fix this, and run this command again:\n${failure}`,
    );
    return false;
  }
  if (!config) {
    await outcome.create(change.newPath[app.extension], change.newText);
    return true;
  }
  const text = (await canRewrite(app.root, config)) && changedText(site, change);
  if (text) await outcome.change(config.path, text, change.summary);
  else outcome.steps.push(change.stepFor(config.path, config.text));
  return !!text;
};

import { type ProjectOptions, SYNTAXES } from "@verbind/project/internal";
import { type Command, Option } from "commander";

/** The flags that every command has. They win over the config. */
export type ProjectFlags = Pick<ProjectOptions, "config" | "syntax" | "sourceLocale" | "defaultChannel"> & {
  dir?: string;
};

/** Adds the options that override the config. */
export const withSettings = (command: Command): Command =>
  command
    .option("--config <file>", "the config, if it is not verbind.config.json or .ts here")
    .option("--source-locale <locale>", "the locale from which the others are translated")
    .option("--default-channel <name>", "a base name that means the default channel")
    .addOption(new Option("--syntax <style>", "the placeholder style of the files").choices(SYNTAXES));

/** Adds the options of a command that opens a project. */
export const withProject = (command: Command): Command =>
  withSettings(
    command.option(
      "--dir <folder>",
      "the folder of the translations, if it is not the config's or the conventional one",
    ),
  );

/** The project's options among a command's flags. */
export const settingsIn = ({
  config,
  dir,
  syntax,
  sourceLocale,
  defaultChannel,
}: ProjectFlags): ProjectOptions => ({ config, dir, syntax, sourceLocale, defaultChannel });

/** Gathers the values of a flag that is repeated, or has several between commas. */
export const collect = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(",").map((item) => item.trim()),
];

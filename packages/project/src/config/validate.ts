import { anyLocaleIn, localeReader } from "@verbind/formats/internal";
import schema from "../../../../config.schema.json" with { type: "json" };
import { ProjectError } from "../support/error.ts";
import type { Config } from "./config.ts";
import { type ConfigFault, schemaFaults } from "./json-schema.ts";

/** JSON Schema has no type for a function, so a provider that is one is validated as if it were a name. */
const withoutFunctions = (config: Config): Config =>
  typeof config.translate?.provider === "function"
    ? { ...config, translate: { ...config.translate, provider: "" } }
    : config;

const configFaults = (value: unknown): ConfigFault[] => {
  if (value === undefined || value === null) return schemaFaults(null, schema);
  const { sourceLocale, locales, translate, types } = value as Config;
  const secret = Object.keys(translate ?? {}).find((name) => /key|token|secret/i.test(name));
  if (secret) {
    const message = `remove "translate.${secret}": a key comes from the environment or the system's keyring, never from the config`;
    return [{ path: ["translate", secret], message }];
  }

  const faults = schemaFaults(withoutFunctions(value), schema);
  if (!faults.length && sourceLocale !== undefined && !localeReader(value, anyLocaleIn)(sourceLocale)) {
    const message = `"sourceLocale" is "${sourceLocale}", which is no locale such as en or pt-BR`;
    faults.push({ path: ["sourceLocale"], message });
  }
  for (const [name, locale] of faults.length ? [] : Object.entries(locales ?? {})) {
    const message = `"locales" maps "${name}" to "${locale}", which is not a locale such as en or pt-BR`;
    if (!anyLocaleIn(locale)) faults.push({ path: ["locales", name], message });
  }
  if ((types as unknown) === true)
    faults.push({ path: ["types"], message: '"types" must be a path or false' });
  return faults;
};

/** Returns a value as a config, or throws a line for each wrong setting. `where` gives the start of that line. */
export const validateConfig = (value: unknown, where: (path: string[]) => string = () => ""): Config => {
  const lines = configFaults(value).map(({ path, message }) => where(path) + message);
  if (lines.length) throw new ProjectError(lines.join("\n"));
  return value as Config;
};

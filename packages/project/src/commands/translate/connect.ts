import { resolve } from "node:path";
import type { ResolvedConfig } from "../../config/config.ts";
import { importDefault } from "../../config/import.ts";
import { type MachineTranslator, PROVIDERS, type TranslateSettings } from "../../config/translate.ts";
import { ProjectError } from "../../support/error.ts";
import { nearest } from "../../support/nearest.ts";
import { fromKeyring } from "./keyring.ts";
import type { Service } from "./service.ts";
import { claude } from "./services/claude.ts";
import { deepl } from "./services/deepl.ts";
import { google } from "./services/google.ts";
import { createLibreTranslate } from "./services/libretranslate.ts";
import { ollama } from "./services/ollama.ts";
import { azure, openai } from "./services/openai.ts";
import { ownService } from "./services/own.ts";

/** A translation service with all that is needed to call it. */
export interface ServiceConnection {
  service: Service;
  settings: TranslateSettings;
  apiKey: string | undefined;
}

const serviceFor = async (provider: TranslateSettings["provider"], root: string): Promise<Service> => {
  const choices = `${PROVIDERS.join(", ")}, or the path of a module`;
  if (!provider)
    throw new ProjectError(
      `Name a provider with --provider, or "translate.provider" in the config: ${choices}.`,
    );
  if (typeof provider === "function") return ownService(provider);
  if (/[./\\]/.test(provider)) {
    const own = await importDefault(resolve(root, provider));
    if (typeof own !== "function")
      throw new ProjectError(`${provider} must export a function as its default.`);
    return ownService(own as MachineTranslator);
  }
  const name = PROVIDERS.find((other) => other === provider);
  if (!name)
    throw new ProjectError(
      `"${provider}" is no provider; did you mean "${nearest(provider, PROVIDERS)}"? Take ${choices}.`,
    );
  return { deepl, google, libretranslate: createLibreTranslate(), ollama, openai, azure, claude }[name];
};

/** The URL is not quoted, because it may have a secret. */
const assertPlain = (baseUrl: string): void => {
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username + url.password + url.search + url.hash)
    throw new ProjectError(
      "The base URL must begin with http:// or https://, and have no user, password or query.",
    );
};

/** The service that the settings name, with its key. It sends nothing. */
export const connect = async ({
  root,
  translate: settings = {},
}: ResolvedConfig): Promise<ServiceConnection> => {
  const { provider, baseUrl, model } = settings;
  const service = await serviceFor(provider, root);
  const { name, keyName } = service;
  if (baseUrl !== undefined) assertPlain(baseUrl);
  const needs = service.needs(baseUrl);
  if (needs.includes("model") && !model)
    throw new ProjectError(`${name} needs --model, or "translate.model" in the config.`);
  if (needs.includes("baseUrl") && !baseUrl)
    throw new ProjectError(`${name} needs its endpoint as --base-url, or "translate.baseUrl" in the config.`);

  const apiKey = keyName && (process.env[keyName]?.trim() || (await fromKeyring(provider as string)));
  if (needs.includes("apiKey") && !apiKey)
    throw new ProjectError(
      `${name} needs a key: set ${keyName}, or put it in the system's keyring under the service "verbind" and the account "${provider as string}".`,
    );
  if (/[^!-~]/.test(apiKey ?? ""))
    throw new ProjectError(`The key for ${name} has a space or a character that no key has.`);
  return { service, settings, apiKey };
};

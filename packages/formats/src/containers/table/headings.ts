import { localeNamed } from "../../locate/locales.ts";
import { localeReader } from "../../locate/paths.ts";
import type { ContainerInput } from "../../model/container.ts";

/** The locale that heads a column: by a name from the setting `locales`, by its code, or by its language's name. */
export const localeOfHeading = (heading: string, { localeNames }: ContainerInput): string | undefined =>
  localeReader({ locales: localeNames }, () => false)(heading) || localeNamed(heading);

import { createI18n, type I18n } from "@verbind/core";
import { createRouting, type Routing } from "@verbind/routing";
import { options, settings } from "#verbind/app";

/** Holds the catalogs for all requests. It never switches: each request has a fork. */
export const shared: I18n = createI18n(options);

/** The site's URLs, without `basePath`. */
export const routing: Routing = createRouting(shared, settings.routing);

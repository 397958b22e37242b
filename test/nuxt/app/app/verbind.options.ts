import type { I18nOptions } from "verbind";

export default { missing: ({ key, locale }) => `${key} is missing in ${locale}` } satisfies I18nOptions;

import { createFormatters } from "@formatjs/intl";
import { IntlMessageFormat } from "intl-messageformat";

export function create(load) {
  const messages = load("ru");
  const options = { formatters: createFormatters() };
  const cache = Object.create(null);
  return (key, values) => {
    cache[key] ??= new IntlMessageFormat(messages[key], "ru", undefined, options);
    return cache[key].format(values);
  };
}

import { jsonCatalogs, mapValues } from "../../lib/catalog.js";

// 'text' | ['text', 'argument', 'text', ...] | { one: ['before', 'after'], ... }
const split = (source, { kind }) => {
  if (kind === "plain") return source;
  if (kind === "args") return source.split(/[{}]/);
  return mapValues(source, (text) => text.split("#"));
};

export default {
  name: "floor (object)",
  note: "hand-written look-up in pre-split JSON with cached Intl objects; no rich text, no error handling",
  generate: (messages) => jsonCatalogs(messages, split),
};

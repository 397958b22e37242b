/** The files of a project that reads `.lang`, which is JSON, with a format of its own that has no `write`. */
export const READ_ONLY_FORMAT = {
  "verbind.config.json": { formats: ["./lang.mjs"] },
  "lang.mjs": `export default {
    extensions: [".lang"],
    read: (bytes) => ({ catalogs: [{ messages: JSON.parse(new TextDecoder().decode(bytes)) }] }),
  };`,
};

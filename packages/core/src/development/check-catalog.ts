/** A module's namespace, or what a bundler makes of it, with the catalog as its default export. */
const isModule = (answer: any): boolean => {
  const isMarked = answer[Symbol.toStringTag] === "Module" || answer.__esModule === true;
  return typeof answer.default === "object" && (isMarked || Object.keys(answer).length === 1);
};

/** What a value is in the place of a catalog, and what to do about it. */
const describe = (answer: any): { found: string; remedy: string } | undefined => {
  if (answer === undefined || answer === null) return undefined;
  if (typeof answer === "string") return { found: "a string", remedy: "Parse it first, as with JSON.parse." };
  if (typeof answer !== "object")
    return { found: `a ${typeof answer}`, remedy: "Use an object of messages." };
  if (typeof answer.then === "function") return { found: "a promise", remedy: "Await it first." };
  if (typeof answer.json === "function") return { found: "a Response", remedy: "Use await response.json()." };
  if (answer instanceof Map) return { found: "a Map", remedy: "Use Object.fromEntries(map)." };
  if (isModule(answer))
    return { found: "a module", remedy: "Use its default export: (await import(path)).default." };
  return undefined;
};

/** Says what is wrong if a provider's answer, or an argument of `add`, is not a catalog. */
export const catalogMistakes = (answer: unknown, source: string): string[] => {
  const mistake = describe(answer);
  return mistake
    ? [`${source} is ${mistake.found}, not a catalog, so keys will be missing. ${mistake.remedy}`]
    : [];
};

/** Says what is wrong with the first two arguments of `add`. */
export const addMistakes = (locale: unknown, messages: unknown): string[] =>
  typeof locale !== "string" || typeof messages === "string"
    ? ["The arguments of add are in the wrong order or shape. Call it as add(locale, messages, { channel })."]
    : catalogMistakes(messages, "The second argument of add");

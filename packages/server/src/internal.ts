// What the other packages of this repository share. None of it is published under a name.
export { acceptedLocales, toTag } from "./accept-language.ts";

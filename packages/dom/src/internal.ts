// What the other packages of this repository share. None of it is published under a name.
export { savedChoice } from "./preferences.ts";

// Gives Node the globals of a page, before the frameworks look for them.
import { JSDOM } from "jsdom";

const { window } = new JSDOM("", { url: "http://localhost/" });
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis) || name === "Event") globalThis[name] = window[name];
}

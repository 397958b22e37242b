// The server's part of docs/routing.md. Its recipes for routers run in test/browser/routers.test.ts.
import { createRouting } from "verbind/routing";
import { expect, test } from "vitest";
import { page, SAMPLES } from "../support/docs.ts";
import { requestFor, routingWith, storeWith } from "../support/routing.ts";

const PAGE = "docs/routing.md";

test("the server's sample redirects once, and then renders in the URL's language", async () => {
  const { code } = SAMPLES.find((sample) => sample.path === PAGE && sample.code.includes("const respond"));
  const body = code.replace(/^import .*/m, "").replace("export const respond =", "return");
  // oxlint-disable-next-line no-new-func
  const respond = Function(
    "createRouting",
    "i18n",
    "renderApp",
    body,
  )(createRouting, storeWith(), (local) => local.locale);
  const first = await respond(requestFor("/about", { "accept-language": "de" }));
  const second = await respond(requestFor(first.headers.get("location"), { "accept-language": "fr" }));
  expect([first.status, second.status, await second.text()]).toEqual([307, 200, "de"]);
});

test("the table of redirects is right", () => {
  const rows = [...page(PAGE).matchAll(/^\| `(\/.*)` \| `(\w\w)` \| (.+) \| (.+) \|$/gm)];
  const outcome = (prefix, path, locale) => {
    const response = routingWith({ prefix }).redirect(requestFor(path, { "accept-language": locale }));
    return response ? `\`${decodeURI(response.headers.get("location"))}\`` : "stays";
  };
  const actual = rows.map(([, path, locale]) => [
    outcome("always", path, locale),
    outcome("as-needed", path, locale),
  ]);
  expect(actual).toEqual(rows.map((row) => row.slice(3)));
  expect(rows).toHaveLength(7);
});

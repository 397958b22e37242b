import { expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { isUnlocalized } from "../unlocalized.ts";
import { readAppFolder } from "./app-folder.ts";

const urlsOf = async (...paths) =>
  (await readAppFolder(createFiles(Object.fromEntries(paths.map((path) => [path, ""]))).root)).urls;

test.each([
  ["app/[locale]/page.tsx", "locale"],
  ["src/app/[lang]/page.tsx", "lang"],
  ["app/(site)/[lng]/page.tsx", "lng"],
  ["app/[slug]/page.tsx", undefined],
  ["app/page.tsx", undefined],
])("with %s, the locale's segment is %s", async (path, segment) => {
  expect(await urlsOf(path)).toMatchObject({ segment });
});

test.each([
  ["/api/users", []],
  ["/sitemap.xml", []],
  ["/admin/users?tab=1", ["app/admin/users/page.tsx"]],
  ["/admin", ["app/(inner)/admin/page.tsx"]],
  ["/icon", ["app/icon.tsx"]],
  ["/old", ["pages/old.tsx"]],
  ["/terms.pdf#page=2", ["public/terms.pdf"]],
  ["/%C3%BCbersicht/plan", ["public/übersicht/plan"]],
  ["/blog/feed", ["app/blog/feed/route.ts", "app/[locale]/blog/page.tsx"]],
  ["/blog/cover.png", ["public/blog/cover.png", "app/[locale]/blog/page.tsx"]],
  ["/images/cover.png", ["public/images/cover.png", "app/[locale]/[...rest]/page.tsx"]],
])("%s has no language in an app with %j", async (url, paths) => {
  expect(isUnlocalized(url, await urlsOf("app/[locale]/page.tsx", ...paths))).toBe(true);
});

test.each([
  ["/", ["app/(root)/page.tsx", "pages/index.tsx"]],
  ["/api", ["app/[locale]/api/page.tsx", "app/api/users/route.ts"]],
  ["/apiary", []],
  ["/administration", ["app/admin/page.tsx"]],
  ["/components", ["app/components/button.tsx", "app/components/_drafts/page.tsx"]],
  ["/blog", ["app/blog/feed/route.ts", "app/[locale]/blog/page.tsx"]],
  ["/blog/first", ["public/blog/cover.png", "app/[locale]/blog/[slug]/page.tsx"]],
  ["/images", ["public/images/cover.png", "app/[locale]/[...rest]/page.tsx"]],
  ["/100%", []],
])("%s has a language in an app with %j", async (url, paths) => {
  expect(isUnlocalized(url, await urlsOf("app/[locale]/page.tsx", ...paths))).toBe(false);
});

// Nuxt merges this layer into the site of docs/start-nuxt.md, which the test writes around it.
export default defineNuxtConfig({
  compatibilityDate: "2026-01-01",
  devtools: { enabled: false },
  telemetry: false,
  debug: { hydration: true },
  app: { head: { link: [{ rel: "icon", href: "data:," }] } },
  routeRules: {
    "/account": { appMiddleware: "signed-in" },
    "/rules/cached": { swr: 60 },
    "/rules/client": { ssr: false },
  },
  verbind: {
    prefix: process.env.SITE_PREFIX === "as-needed" ? "as-needed" : "always",
    origin: "https://example.test",
    paths: {
      "/about": { de: "/über-uns" },
      "/post/:id": { de: "/beitrag/:id" },
      "/latest": { de: "/beiträge" },
      "/docs/setup": { de: "/doku/einrichtung" },
    },
  },
});

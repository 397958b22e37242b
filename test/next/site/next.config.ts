import { withVerbind } from "verbind/next";

export default withVerbind(
  { basePath: "/shop", typedRoutes: true },
  {
    prefix: "as-needed",
    origin: "https://example.test",
    paths: { "/about": { de: "/über-uns" }, "/post/:id": { de: "/beitrag/:id" } },
    store: "./store.ts",
  },
);

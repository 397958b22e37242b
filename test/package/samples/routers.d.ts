// The recipes run with the real routers in test/browser/routers.test.ts.
declare module "react-dom/client";
declare module "react-router";
declare module "vue-router";

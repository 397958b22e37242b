// What the recipes of docs/routing.md import. They run with the real file in test/browser/routers.test.ts.
export declare const i18n: import("verbind").I18n;
export declare const routing: import("verbind/routing").Routing;
export declare const localize: <Route extends { path: string }>(routes: Route[]) => Route[];
export declare const choose: (locale: string) => string;

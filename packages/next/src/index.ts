// The public names of `verbind/next`. An export condition gives each part of an app the file with its share of them.
export { type LinkProps, usePathname, useRouter } from "./client.ts";
export * from "./config.ts";
export * from "./server.ts";

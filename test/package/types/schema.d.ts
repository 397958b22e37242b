import "verbind";

declare module "verbind" {
  interface Register {
    schema: {
      default: {
        "menu.file": {};
        "kind.cat": {};
        "kind.dog": { name: string };
        inbox: { name: string; count: number };
        stars: { 0: number };
        terms: { name: string; $tags: "link" };
        bold: { $tags: "b" };
        numbered: { $tags: "0" | "1" };
        pair: { 0: string; 1: string };
        optional: { name?: string };
        greeting: ({ user: { name: string } } | { user_name: string }) & { count: number; $tags: "b" };
      };
      tooltip: { "menu.save": {}; size: { bytes: number } };
    };
  }
}

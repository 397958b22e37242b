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
      };
      tooltip: { "menu.save": {}; size: { bytes: number } };
    };
  }
}

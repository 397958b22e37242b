import { relative } from "node:path";
import type { RoutingOptions } from "@verbind/routing";
import type { NextConfig } from "next";
import type { AppFolder } from "./app-folder.ts";

/** The mistakes in an app's set-up with which Next.js would build and start all the same. */
export const setUpWarnings = (
  { urls: { segment }, outerLayout, hasProxy }: AppFolder,
  { root, routing, config }: { root: string; routing: RoutingOptions; config: NextConfig },
): string[] => {
  const warnings: string[] = [];
  if (!segment && (routing.paths || routing.prefix))
    warnings.push('"paths" and "prefix" have no effect until your pages are in the folder app/[locale].');
  if (outerLayout)
    warnings.push(
      `${relative(root, outerLayout)} is above [${segment}], so no page can be static. Make the layout in [${segment}] the root layout.`,
    );
  if (segment && !hasProxy && config.output !== "export")
    warnings.push(
      'Nothing sends a visitor to their language. Beside the folder app, create proxy.ts with: export { proxy } from "verbind/next/proxy";',
    );
  return warnings;
};

import { SnapshotProvider } from "@verbind/react";
import type { Snapshot } from "@verbind/server";
import { createElement, type ReactElement, type ReactNode, useEffect } from "react";
import { options } from "#verbind/app";
import { remember } from "./cookie.ts";

/** The half of `<I18nProvider>` that runs in the browser. */
export const ClientProvider = ({
  snapshot,
  children,
}: {
  snapshot: Snapshot;
  children?: ReactNode;
}): ReactElement => {
  useEffect(() => remember(snapshot.locale), [snapshot.locale]);
  return createElement(SnapshotProvider, { snapshot, options }, children);
};

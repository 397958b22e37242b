import { createI18n, type I18nOptions } from "@verbind/core";
import { type AdoptedSnapshot, ignore, receiveText, showSnapshot } from "@verbind/core/internal";
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
} from "react";
import { I18nProvider } from "./provider.ts";

/** React 18 warns of a layout effect on the server, where no effect runs. */
const useBrowserLayoutEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;

/** The props of `<SnapshotProvider>`. */
export interface SnapshotProviderProps {
  /** What `dehydrate` gave on the server. */
  snapshot: AdoptedSnapshot;
  /** The store's other options, such as its providers. They are read once. */
  options?: I18nOptions | undefined;
  /** Suspends a component whose text has not loaded yet. */
  suspense?: boolean | undefined;
  children?: ReactNode;
}

/** Makes a store from a server's snapshot, and gives it to the components below. The store adopts each new snapshot. */
export const SnapshotProvider = ({
  snapshot,
  options,
  suspense,
  children,
}: SnapshotProviderProps): ReactElement => {
  const [i18n] = useState(() => createI18n({ ...options, ...snapshot }));
  // A new page's text must be there when the page first renders, or the store would load whole catalogs to find it.
  // oxlint-disable-next-line react/void-use-memo
  useMemo(() => receiveText(i18n, snapshot), [i18n, snapshot]);
  // The locale changes with the page, and not while the page is being prepared in a transition.
  useBrowserLayoutEffect(() => void showSnapshot(i18n, snapshot).catch(ignore), [i18n, snapshot]);
  return createElement(I18nProvider, { i18n, suspense }, children);
};

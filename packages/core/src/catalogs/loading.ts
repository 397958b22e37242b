import type { ProviderCatalog } from "./catalog.ts";
import type { CatalogRequest } from "./request.ts";

/** A wait for several catalogs, which load in parallel. */
export interface CatalogWait {
  /** Resolves when all catalogs have loaded or the wait is cancelled. Rejects at the first failure. */
  done: Promise<void>;
  /** The mean progress of the catalogs that were missing at the start, from 0 to 1. */
  progress(): number;
  /**
   * Stops waiting, and aborts the requests that nobody else has asked for. The requests of a wait that is never
   * cancelled, such as a view's or a failed switch's, run to their end.
   */
  cancel(): void;
}

const requestMissing = (catalogs: ProviderCatalog[]): CatalogRequest[] =>
  catalogs.flatMap((catalog) => catalog.load() ?? []);

/**
 * Loads the catalogs that `select` returns. It is called again when those have arrived, because more may be needed
 * by then. Returns nothing if there is nothing to wait for.
 */
export const loadCatalogs = (select: () => ProviderCatalog[]): CatalogWait | undefined => {
  const requests = requestMissing(select());
  if (requests.length === 0) return undefined;

  const retained = [...requests];
  let isCancelled = false;
  let stopWaiting: () => void;

  const waitFor = async (pending: CatalogRequest[]): Promise<void> => {
    await Promise.all(pending.map((request) => request.done));
    const more = isCancelled ? [] : requestMissing(select());
    retained.push(...more);
    if (more.length > 0) await waitFor(more);
  };

  return {
    done: new Promise((resolve, reject) => {
      stopWaiting = resolve;
      waitFor(requests).then(resolve, reject);
    }),
    progress: () => requests.reduce((sum, request) => sum + request.progress, 0) / requests.length,
    cancel() {
      isCancelled = true;
      stopWaiting();
      // The switch that takes over may need the same catalogs, so it gets to join the requests first.
      queueMicrotask(() => retained.forEach((request) => request.release()));
    },
  };
};

import type { RemoteOptions } from "./options.ts";

/** Calls `check` with pauses of `poll` between, but not for a hidden page. Returns the function that stops that. */
export const startPolling = ({ poll, signal }: RemoteOptions, check: () => Promise<void>): (() => void) => {
  let isStopped = !poll;
  const pause = (): void => {
    const timer: unknown = setTimeout(async () => {
      if (isStopped || signal?.aborted) return;
      if (globalThis.document?.visibilityState !== "hidden") await check();
      pause();
    }, poll);
    // Polling does not keep a Node process alive.
    (timer as { unref?(): void }).unref?.();
  };
  if (!isStopped) pause();
  return () => {
    isStopped = true;
  };
};

import type { I18n } from "@verbind/core";
import { noProvider } from "./connection.ts";

/** The labels that one host is rendering right now. They share one request for the host's store, and one microtask. */
export interface LabelBatch {
  /** The host's store, once a label has asked for it. */
  hostStore?: I18n<any> | undefined;
  /**
   * For each label, the function that connects it to its nearest provider once the template is in the page. It
   * returns `false` if the label needs a store and there is none.
   */
  connectors: (() => boolean)[];
}

const batches = /* @__PURE__ */ new Map<EventTarget, LabelBatch>();

const connectAll = ({ connectors }: LabelBatch): void => {
  // All labels are connected before one without a store is reported.
  const results = connectors.map((connect) => connect());
  if (results.includes(false)) noProvider();
};

/** The batch that a host's labels join until the next microtask. */
export const joinBatch = (host: EventTarget): LabelBatch => {
  const open = batches.get(host);
  if (open) return open;

  const batch: LabelBatch = { connectors: [] };
  batches.set(host, batch);
  queueMicrotask(() => {
    batches.delete(host);
    connectAll(batch);
  });
  return batch;
};

import { gzipSync } from "node:zlib";

const ATTEMPTS = 24_000;

/**
 * The order in which pieces of code, followed by `tail`, compress well. Gzip spends fewer bits on a repeat that is near, and the
 * source is in reading order. Each attempt moves a few pieces, and is kept unless it compresses worse.
 */
export const orderForGzip = (pieces: string[], tail: string): number[] => {
  const sizeOf = (order: number[]): number =>
    gzipSync(`${order.map((index) => pieces[index])},${tail}`).length;
  // A fixed sequence, so that builds repeat.
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit;

  let best = { order: [...pieces.keys()], size: Infinity };
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const order = [...best.order];
    const moved = order.splice(below(order.length), 1 + below(4));
    order.splice(below(order.length + 1), 0, ...moved);
    const size = sizeOf(order);
    if (size <= best.size) best = { order, size };
  }
  return best.order;
};

/** Rejects if a step takes too long. */
type TimeLimit = <Result>(step: Promise<Result>) => Promise<Result>;

/** A reply's body, as it arrives. React Native's `fetch` has no streams, so there the body comes in one piece. */
export async function* chunksOf(response: Response, inTime: TimeLimit): AsyncGenerator<Uint8Array> {
  const reader = response.body?.getReader?.();
  if (!reader) {
    yield new Uint8Array(await inTime(response.arrayBuffer()));
    return;
  }
  while (true) {
    const { value } = await inTime(reader.read());
    if (!value) return;
    yield value;
  }
}

/** The chunks as one array. `length` is the sum of their lengths. */
export const concat = (chunks: Uint8Array[], length: number): Uint8Array => {
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
};

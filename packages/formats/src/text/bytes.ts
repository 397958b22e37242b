export type FileContent = Uint8Array | ArrayBuffer | string;

export const toBytes = (content: Uint8Array | ArrayBuffer | string): Uint8Array =>
  typeof content === "string"
    ? new TextEncoder().encode(content)
    : ArrayBuffer.isView(content)
      ? content
      : new Uint8Array(content);

/** The content of a file, in any of the forms that the readers accept. */
export type FileContent = Uint8Array | ArrayBuffer | string;

/** The content as bytes. A string is encoded as UTF-8. */
export const toBytes = (content: FileContent): Uint8Array => {
  if (typeof content === "string") return new TextEncoder().encode(content);
  return ArrayBuffer.isView(content) ? content : new Uint8Array(content);
};

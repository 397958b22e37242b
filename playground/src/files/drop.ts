/** A file, with its path within what was dropped. */
export interface Dropped {
  path: string;
  content: ArrayBuffer;
}

const filesIn = async (entry: FileSystemEntry, path: string): Promise<Dropped[]> => {
  if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
    return [{ path, content: await file.arrayBuffer() }];
  }
  // A folder is listed a batch at a time.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Dropped[] = [];
  while (true) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (batch.length === 0) return found;
    for (const inner of batch) found.push(...(await filesIn(inner, `${path}/${inner.name}`)));
  }
};

const fromList = (files: FileList): Promise<Dropped[]> =>
  Promise.all([...files].map(async (file) => ({ path: file.name, content: await file.arrayBuffer() })));

const fromDrop = async ({ items, files }: DataTransfer): Promise<Dropped[]> => {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length
    ? (await Promise.all(entries.map((entry) => filesIn(entry, entry.name)))).flat()
    : fromList(files);
};

/** Takes files and folders that are dropped anywhere on the page. The readers are fetched only then. */
export const acceptFiles = (card: HTMLElement): void => {
  const show = async (dropped: Promise<Dropped[]>): Promise<void> => {
    const [{ showFiles }, files] = await Promise.all([import("./viewer.ts"), dropped]);
    showFiles(card.querySelector("#file-viewer")!, files);
    card.scrollIntoView({ block: "nearest" });
  };
  const input = card.querySelector("input")!;
  input.addEventListener("change", () => show(fromList(input.files!)));
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      card.classList.toggle("dragging", type === "dragover");
      if (type === "drop") void show(fromDrop(event.dataTransfer));
    });
  }
};

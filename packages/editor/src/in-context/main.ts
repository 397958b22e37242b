// This runs in an app under Vite's dev server, and is no part of a build.
import type { Provider } from "@verbind/core";
import { CLOSE, type PickedMessages } from "../protocol.ts";
import { follow, locate, offsetAt } from "./locate.ts";
import { createProbe } from "./probe.ts";

let isStarted = false;

/** The editor in a frame, so that its styles and the app's stay apart. */
const showEditor = (url: URL): void => {
  const [dialog, frame] = [document.createElement("dialog"), document.createElement("iframe")];
  dialog.style.cssText =
    "margin: auto; padding: 0; border: 0; border-radius: 10px; width: min(46rem, 94vw); height: min(40rem, 90vh); overflow: hidden; box-shadow: 0 8px 40px #0006";
  frame.style.cssText = "display: block; border: 0; width: 100%; height: 100%";
  dialog.ariaLabel = frame.title = "Verbind";
  frame.src = url.href;
  const onMessage = ({ source, data }: MessageEvent): void => {
    if (source === frame.contentWindow && data === CLOSE) dialog.close();
  };
  addEventListener("message", onMessage);
  dialog.addEventListener("close", () => {
    removeEventListener("message", onMessage);
    dialog.remove();
  });
  dialog.append(frame);
  document.body.append(dialog);
  dialog.showModal();
};

/** Lets Alt+click edit the text of the stores that get these options. `address` is the editor's. */
export const editInContext = (
  options: { fallbackLocale: string; providers: Provider[] },
  address: string,
): void => {
  // The stores keep the options of the module's first version. A worker has no page.
  if (isStarted || typeof document === "undefined") return;
  isStarted = true;
  const probe = createProbe(options.providers[0]!, options.fallbackLocale);

  const edit = async (path: Node[], { clientX, clientY }: MouseEvent): Promise<void> => {
    const [offset, currentPath] = [offsetAt(path[0]!, clientX, clientY), follow(path)];
    const sources = await probe(() => locate(currentPath(), offset));
    if (!sources[0]) return console.info("Verbind: no message of the project's files is bound there.");
    const { locale } = sources[0];
    const picked: PickedMessages = { locale, keys: sources.filter((source) => source.locale === locale) };
    showEditor(new URL(`${address}#${encodeURIComponent(JSON.stringify(picked))}`, import.meta.url));
  };

  const onPointer = (event: MouseEvent): void => {
    if (!event.altKey || event.button) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const path = event.composedPath().filter((node) => node instanceof Node);
    // A disabled control gets no click.
    const isDisabled = path.some((node) => node instanceof Element && node.matches(":disabled"));
    if (event.type === (isDisabled ? "pointerup" : "click")) void edit(path, event);
  };
  for (const type of ["pointerdown", "mousedown", "pointerup", "click"] as const)
    addEventListener(type, onPointer, true);
};

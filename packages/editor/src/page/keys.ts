import type { EditorState } from "./state.ts";

/** What the keyboard shortcuts can do. */
export interface KeyCommands {
  /** Saves or confirms the current message, and moves on. */
  finish(): void;
  /** Puts the cursor into the current message. */
  enter(): void;
  /** Leaves the fields. */
  escape(): void;
}

/** What a key does anywhere on the page, if anything. */
const commandFor = (
  event: KeyboardEvent,
  editor: EditorState,
  { finish, enter, escape }: KeyCommands,
): (() => unknown) | undefined => {
  const { key, altKey, shiftKey, target } = event;
  const isCommand = (event.ctrlKey || event.metaKey) && !altKey;
  // On a Cyrillic or Arabic keyboard, the key is known only by its place.
  const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : event.code.replace(/^Key/, "").toLowerCase();
  const field = target instanceof HTMLTextAreaElement ? target : undefined;

  if (key === "Escape" && !(target instanceof HTMLInputElement)) return escape;
  if (altKey && /^Arrow(Down|Up)$/.test(key)) {
    return () => {
      editor.step(key === "ArrowUp" ? -1 : 1);
      enter();
    };
  }
  if (isCommand && key === "Enter") return finish;
  if (isCommand && letter === "s") return () => editor.save();
  if (isCommand && letter === "f" && !editor.picked) return () => document.querySelector("input")!.select();
  // While something is typed, the field's own undo comes first.
  const isTyping = target instanceof HTMLInputElement || editor.backend.typed.has(editor.current?.id ?? "");
  if (isCommand && letter === "z" && !shiftKey && !isTyping) return () => editor.undo().then(enter);
  if (key !== "Enter" || shiftKey) return undefined;
  if (target instanceof HTMLInputElement) return enter;
  if (!field || editor.current!.source.includes("\n")) return undefined;
  const fields = [...document.querySelectorAll("textarea")];
  const next = fields[fields.indexOf(field) + 1];
  return next ? () => next.focus() : finish;
};

/** Installs the editor's keyboard shortcuts. */
export const listenToKeys = (editor: EditorState, commands: KeyCommands): void =>
  addEventListener("keydown", (event) => {
    // Enter also ends a word in an input method, which Safari tells only by this code.
    const isComposing = event.isComposing || event.keyCode === 229;
    const command = isComposing || event.defaultPrevented ? undefined : commandFor(event, editor, commands);
    if (command) event.preventDefault();
    command?.();
  });

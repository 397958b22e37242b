// What the editor's page shares with the commands. Nothing here may reach Node.
export { type MessageFault, faultsOf } from "./message/faults.ts";
export { piecesIn } from "./message/signature.ts";
export type { ChoiceCase } from "./message/cases.ts";
export { type MessageForm, type SplitMessage, type JoinResult, splitMessage } from "./message/forms.ts";
export { EMBEDDED_ID } from "./support/generated.ts";
export { progressOf } from "./status/progress.ts";
export { type KeySpellings, respellChange, respellSource, respellTranslation } from "./status/respell.ts";
export type * from "./status/types.ts";

export type { KeyRef, MessageRef } from "./support/refs.ts";

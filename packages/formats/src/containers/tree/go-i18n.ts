import { CATEGORIES } from "../../message/plurals.ts";
import type { TreeNode } from "./node.ts";

const DETAILS = ["id", "description", "hash", "leftdelim", "rightdelim"];

/** Whether a map is one message of Go's go-i18n that is read as several keys, or under another key. Forms alone are a plural. */
export const isGoMessage = ({ kind, members }: TreeNode): boolean => {
  if (kind !== "map" || !members.some(({ name }) => name === "other")) return false;
  const forms = members.filter(({ name }) => CATEGORIES.includes(name));
  const details = members.filter(({ name }) => DETAILS.includes(name.toLowerCase()));
  if (forms.length + details.length < members.length) return false;
  if (forms.length > 1) return details.length > 0;
  // `description` and `other` may be two ordinary keys, so it takes a hash or one of Go's templates.
  return members.some(({ name, value }) => name === "hash" || /{{\s*\./.test(value.text ?? ""));
};

/** The warning for a file that has such a message. */
export const GO_MESSAGE_WARNING =
  "each field of this go-i18n message, and of others like it in the file, is read as a key of its own; move descriptions into comments, and write a message with only `other` as a plain text";

import { faultOf, own } from "@verbind/core/internal";
import type { FormMessage } from "@verbind/formats/internal";
import { formsOf } from "../../model/forms.ts";
import type { Project, ProjectCatalog } from "../../model/project.ts";
import { HEADER } from "../../support/generated.ts";
import { appendTo } from "../../support/maps.ts";

/** A form whose text is part of its holder's message: the rest of its key, and where the text stands. */
type FormSlice = [suffix: string, start: number, end: number];

/** `JSON.parse` is faster than a literal, and takes `__proto__` for a key. */
const literal = (value: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;

const sliceOf = ({ key, holder, message }: FormMessage, whole: string | undefined): FormSlice | undefined => {
  const start = whole?.indexOf(message) ?? -1;
  return start < 0 ? undefined : [key.slice(holder.length), start, start + message.length];
};

/** The module with a catalog's valid messages, if it has any. The text of a plural's forms is shipped only once. */
export const chunkOf = (project: Project, catalog: ProjectCatalog): string | undefined => {
  const entries = Object.entries(catalog.messages).filter(([, message]) => !faultOf(message));
  const valid = Object.fromEntries(entries);
  const slices = new Map<string, FormSlice[]>();
  for (const form of formsOf(project, catalog.locale, catalog.channel)) {
    if (faultOf(form.message)) continue;
    const slice = sliceOf(form, own(valid, form.holder));
    if (slice) appendTo(slices, form.holder, slice);
    else entries.push([form.key, form.message]);
  }
  if (!entries.length) return undefined;

  const messages = literal(Object.fromEntries(entries));
  if (!slices.size) return `${HEADER}export default ${messages};\n`;
  return `${HEADER}const messages = ${messages};
for (const [key, forms] of ${literal([...slices])})
  for (const [suffix, start, end] of forms) messages[key + suffix] = messages[key].slice(start, end);
export default messages;
`;
};

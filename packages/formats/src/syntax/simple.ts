import { argument } from "../message/pieces.ts";
import { readPrintf } from "./printf.ts";
import { namedArgument, type PlaceholderStyle, scan } from "./style.ts";

/** `%{name}`, and `%<name>.2f` with a format. Any other `%` is text, such as that of a date pattern. */
export const rails: PlaceholderStyle = {
  special: /%[{<]/,
  read: (text, context) =>
    scan(
      text,
      /%(%?)(?:{([^{}\s]+)}|<(\w+)>([-+0#]*\d*(?:\.\d+)?[a-z]))/g,
      ([token, escape, name, formattedName, format]) => {
        if (escape) return token.slice(1);
        if (name) return context.spelled(namedArgument(name, context), token);
        const [value] = readPrintf(`%${format}`, { ...context, spelled: (plain) => plain });
        return context.spelled(
          {
            ...(typeof value === "object" ? value : argument("")),
            kind: "argument",
            name: formattedName!,
          } as ReturnType<typeof argument>,
          token,
        );
      },
    ),
  print: (form, { spellingOf }) =>
    form
      .map((piece) =>
        typeof piece === "string"
          ? piece.replace(/%(?={[^{}\s]+}|<\w+>[-+0#.\d]*[a-z])/g, "%%")
          : (spellingOf(piece) ?? `%{${piece.name}}`),
      )
      .join(""),
};

/** `${name}`. */
export const template: PlaceholderStyle = {
  special: /\${/,
  read: (text, context) =>
    scan(text, /(\\?)\${\s*([^{}\s]+)\s*}/g, ([token, escape, name]) =>
      escape ? token.slice(1) : context.spelled(namedArgument(name!, context), token),
    ),
  print: (form, { spellingOf }) =>
    form
      .map((piece) =>
        typeof piece === "string"
          ? piece.replace(/\${\s*[^{}\s]+\s*}/g, "\\$&")
          : (spellingOf(piece) ?? `\${${piece.name}}`),
      )
      .join(""),
};

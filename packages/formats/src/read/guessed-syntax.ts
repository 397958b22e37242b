// A syntax is judged by the placeholders that most texts have. Where other texts speak almost as strongly for another
// syntax, the guess is reported.
import { createProblem } from "../model/problems.ts";
import type { Problem, Syntax } from "../model/types.ts";
import { textsOf } from "../model/units.ts";
import { isJudgedByContent, type SignCounts, signsIn } from "../syntax/detect.ts";
import type { MessageSheet } from "./sheet.ts";

/** One way to write placeholders. */
interface Notation {
  example: string;
  /** The syntaxes in which it has a meaning. The first is the usual one. */
  syntaxes: Syntax[];
  votes(counts: SignCounts): number;
}

const TEMPLATE: Notation = { example: "${name}", syntaxes: ["template"], votes: ({ template }) => template };

const NOTATIONS: Notation[] = [
  {
    example: "{name}",
    syntaxes: ["icu", "dotnet", "java", "vue-i18n"],
    votes: ({ icu, typed, dotnet, named, positional }) => icu + typed + dotnet + named + positional,
  },
  { example: "{{name}}", syntaxes: ["i18next", "symfony", "dotnet"], votes: ({ doubled }) => doubled },
  { example: "%name%", syntaxes: ["symfony"], votes: ({ symfony }) => symfony },
  { example: "%{name}", syntaxes: ["rails", "vue-i18n"], votes: ({ rails }) => rails },
  // Rails has date patterns, such as `%d`.
  { example: "%s", syntaxes: ["printf", "rails"], votes: ({ printf }) => printf },
  TEMPLATE,
];

/** A notation that this syntax does not have is a rival once it has this share of the votes of the syntax's own. */
const RIVAL_SHARE = 0.5;

/** What is in doubt, and the notation of the texts that show it. */
interface Doubt {
  notation: Notation;
  consequence: string;
  otherSyntax: Syntax | undefined;
}

const doubtAbout = (syntax: Syntax, counts: SignCounts): Doubt | undefined => {
  const own = NOTATIONS.filter(({ syntaxes }) => syntaxes.includes(syntax));
  const ownVotes = Math.max(1, ...own.map(({ votes }) => votes(counts)));
  const rival = NOTATIONS.find(
    (other) => !own.includes(other) && other.votes(counts) >= ownVotes * RIVAL_SHARE,
  );
  if (rival === TEMPLATE && own[0] === NOTATIONS[0]) {
    // Only ICU has plurals and selects within a text.
    if (counts.icu) return undefined;
    return { notation: rival, consequence: "the $ in ${name} is shown", otherSyntax: "template" };
  }
  if (rival)
    return {
      notation: rival,
      consequence: `${rival.example} is not a placeholder`,
      otherSyntax: rival.syntaxes[0],
    };
  if (syntax !== "template" || counts.price < counts.template) return undefined;
  return { notation: TEMPLATE, consequence: "the $ in ${name} is not shown", otherSyntax: "icu" };
};

/** A warning, at the first text that speaks against the syntax, if the files do not settle the guess. */
export const guessedSyntaxProblems = (sheets: MessageSheet[], counts: SignCounts): Problem[] => {
  for (const { file, table, syntax } of sheets) {
    const isGuessed = !table.syntax && file.document && isJudgedByContent(file.document);
    const doubt = isGuessed && doubtAbout(syntax, counts);
    if (!doubt) continue;
    const { notation, consequence, otherSyntax } = doubt;
    const unit = table.units.find(({ text }) => textsOf(text).some((form) => notation.votes(signsIn(form))));
    if (!unit) continue;
    const message = `the placeholder style is taken to be ${syntax}, so ${consequence}; set "syntax" to "${syntax}" or "${otherSyntax}"`;
    return [createProblem("guessed-syntax", { file: file.path, line: unit.line, key: unit.key }, message)];
  }
  return [];
};

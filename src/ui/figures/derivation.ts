import type { DerivationFigure } from "./figure";
import { latexCode, latexTable, latexText, longest, wrappingWidth } from "./latex";
import { markdownCode, markdownTable, markdownText } from "./markdown";

/** A derivation as plain text, with each step's reason between the two answer clauses. */
export function derivationAsText({ steps, note }: DerivationFigure): string {
  const margin = longest(steps.map(({ name }) => name)) + 2;
  const lines = steps.map(
    ({ name, clause, reason }) =>
      (reason ? `${" ".repeat(margin + 2)}${reason}\n` : "") + `${name.padEnd(margin)}${clause}\n`,
  );
  return lines.join("") + (note ? `\n${note}\n` : "");
}

/** A derivation as a Markdown table. */
export function derivationAsMarkdown({ steps, note }: DerivationFigure): string {
  const rows = steps.map(({ name, clause, reason = "" }) => [
    markdownText(name),
    markdownCode(clause),
    markdownCode(reason),
  ]);
  return markdownTable(["Step", "Answer clause", "From"], rows, note);
}

/** A derivation as a LaTeX document, laid out as on the screen. */
export function derivationAsLatex({ steps, note }: DerivationFigure): string {
  const lengths = [
    longest(steps.map(({ name }) => name)),
    longest(steps.flatMap(({ clause, reason }) => [clause, reason])),
  ];
  const width = wrappingWidth(lengths);
  const rows = steps.flatMap(({ name, clause, reason }) => [
    ...(reason ? [["", `\\quad{\\footnotesize${latexCode(reason, width)}}`]] : []),
    [latexText(name), latexCode(clause, width)],
  ]);
  return latexTable({ lengths, rows, note });
}

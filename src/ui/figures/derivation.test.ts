import { expect, test } from "vitest";
import { derivationAsLatex, derivationAsMarkdown, derivationAsText } from "./derivation";

const DERIVATION = {
  steps: [
    { name: "γ₀", clause: "yes(A) ← live(A)" },
    { name: "γ₁", clause: "yes(outside) ←", reason: "line 3 · θ = {A/outside}" },
  ],
  note: "100% proved.",
};

test("as text, a reason stands between its two answer clauses", () => {
  expect(derivationAsText(DERIVATION).split("\n")).toEqual([
    "γ₀  yes(A) ← live(A)",
    "      line 3 · θ = {A/outside}",
    "γ₁  yes(outside) ←",
    "",
    "100% proved.",
    "",
  ]);
});

test("as Markdown, each step is a row", () => {
  expect(derivationAsMarkdown(DERIVATION)).toContain(
    "| γ₀ | `yes(A) ← live(A)` |  |\n| γ₁ | `yes(outside) ←` | `line 3 · θ = {A/outside}` |\n",
  );
});

test("as LaTeX, symbols are commands and the note is escaped", () => {
  const latex = derivationAsLatex(DERIVATION);
  expect(latex).toContain("$\\gamma$\\textsubscript{0} & \\texttt{yes(A) $\\leftarrow$ live(A)} \\\\");
  expect(latex).toContain("$\\theta$ = \\{A/outside\\}");
  expect(latex).toContain("100\\% proved.");
});

test("as LaTeX, a term that is longer than the line can break", () => {
  const clause = `yes(${"s(".repeat(60)}z${")".repeat(60)})`;
  const latex = derivationAsLatex({ steps: [{ name: "γ₀", clause }] });
  expect(latex).toContain("\\texttt{yes(\\allowbreak{}s(\\allowbreak{}s(");
});

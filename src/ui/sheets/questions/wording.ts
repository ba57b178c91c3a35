import type { Kind } from "../../../teaching/sheets/sheet";

/** For each kind of question, how its answer is written. */
export const HOW_TO_ANSWER: Record<Kind, string> = {
  clauses: "Your clauses, as in `p(X) <- q(X) & r.`",
  edit: "The whole knowledge base, as it should be.",
  answers: "One answer on each line, as in `X = a`, or `yes` or `no`.",
  consequences: "A set of atoms, as in `{p, q}`.",
  "bottom-up": "The atoms in order, as in `p, q, r`.",
  derivation: "One answer clause on each line, as in `yes <- p & q`.",
  "failing-derivation": "One answer clause on each line, as in `yes <- p & q`.",
  model: "The atoms that are true, as in `{p, q}`.",
  "non-model": "The atoms that are true, as in `{p, q}`.",
  interpretation: "The atoms that are true, as in `{p, q}`.",
  mgu: "A substitution, as in `{X/a, Y/f(Z)}`, or `none`.",
  substitution: "A substitution, as in `{X/a, Y/f(Z)}`.",
  conflicts: "Each set in braces, as in `{p, q}, {r}`.",
  diagnoses: "Each set in braces, as in `{p, q}, {r}`.",
  text: "In your own words.",
};

/** For the kinds whose problem does not speak for itself, what it is. */
export const PROBLEM_LABELS: Partial<Record<Kind, string>> = {
  clauses: "Tried on",
  edit: "Tried on",
  "bottom-up": "Must use",
  model: "Must hold",
  "non-model": "Must hold",
  interpretation: "Must hold",
};

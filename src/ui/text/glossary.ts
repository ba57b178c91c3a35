/** The course's terms, each with one sentence or two that explain it. Terms in backticks are set as code. */
export const GLOSSARY = {
  "answer clause":
    "What is still to be proved, written as a rule with the head `yes`. When nothing is left after `←`, the head gives an answer.",
  assumable: "An atom that a proof may assume without proving it. The answer then lists what was assumed.",
  atom: "A statement that is true or false, such as `parent(ann, bob)`.",
  "base level": "The clauses that an interpreter reasons about. They are written as facts, such as `h ⇐ b`.",
  "bottom up": "Starting from the facts, and using the rules to add atoms until nothing new follows.",
  clause:
    "A fact such as `up(s1).`, or a rule such as `h ← a ∧ b.`, which says that `h` is true if `a` and `b` are.",
  "depth bound": "The greatest height that a proof tree may have. The search does not look for higher ones.",
  derivation: "The steps from a query to an answer. Each step replaces one atom by the body of a clause.",
  "fixed point": "The set of atoms at which bottom-up reasoning stops, because no clause adds anything new.",
  frontier:
    "The answer clauses that the search has found and not yet tried, in the order in which it will try them.",
  "ground instance": "A clause or an atom with a constant in place of each variable.",
  "intended interpretation": "What you mean your symbols to say about the world.",
  interpretation:
    "One way that the world could be. It says what each symbol means, and so which atoms are true.",
  "left recursion":
    "A rule whose body starts by calling the rule again, so a depth-first search never gets past it.",
  "meta level": "The clauses of the interpreter itself, such as those for `prove`.",
  "minimal model": "The atoms that follow from the knowledge base. They are true in every model.",
  model: "An interpretation in which every clause of the knowledge base is true.",
  "most general unifier":
    "A unifier that fixes no more than it must. Every other unifier is a special case of it.",
  "occurs check": "A variable cannot be replaced by a term that contains it. So `X` and `f(X)` do not unify.",
  predicate: "The name at the start of an atom. `live/1` means the predicate `live` with one argument.",
  "parse tree":
    "How the grammar's rules build the sentence. Each phrase stands above its parts, and the leaves are the words.",
  "proof tree":
    "Why an atom follows. Under each atom are the atoms in the body of the clause that proved it.",
  round:
    "One pass over the clauses. It adds each atom that follows in one step from those of earlier rounds.",
  "search tree": "All the ways to try to answer a query. Each branch is one choice of clauses.",
  "selected atom": "The atom of an answer clause that the next step replaces.",
  substitution: "A list of variables, each with the term that replaces it. `{X/ann}` replaces `X` by `ann`.",
  "top down": "Starting from the query, and working back through the rules until only facts are needed.",
  unifier:
    "A substitution that makes two atoms the same. `{X/ann}` is a unifier of `tall(X)` and `tall(ann)`.",
  γ: "Gamma names the answer clauses. γ₀ is made from the query, and γ₁ is what is left after one step.",
  θ: "Theta names the unifier of a step. `{X/ann}` replaces the variable `X` by `ann`.",
  "⊨": "KB ⊨ g says that g follows from the knowledge base: it is true in every model. ⊭ says that it does not follow.",
  "⊢": "KB ⊢ g says that a proof procedure can derive g from the knowledge base. ⊬ says that it cannot.",
} as const;

/** A term that the glossary explains. */
export type GlossaryKey = keyof typeof GLOSSARY;

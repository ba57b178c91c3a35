/** The course: for each part, the titles of its lessons by id. Ids are in links and in storage, and never change. */
export const COURSE: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "Language and meaning": {
    "representation-and-reasoning": "Representation and reasoning",
    "datalog-syntax": "The syntax of Datalog",
    interpretations: "Interpretations",
    "models-and-consequence": "Models and consequence",
    variables: "What variables mean",
    "queries-and-answers": "Queries and answers",
  },
  "Describing a domain": {
    "electrical-domain": "The electrical domain",
    recursion: "Recursion",
    "limits-of-definite-clauses": "What clauses cannot say",
    "wrong-answers": "Debugging a wrong answer",
    "missing-answers": "Debugging a missing answer",
  },
  Proofs: {
    "bottom-up": "Bottom-up proofs",
    "soundness-and-completeness": "Soundness and completeness",
    "top-down": "Top-down proofs",
    "select-and-choose": "Select and choose",
  },
  "Proofs with variables": {
    substitutions: "Substitutions",
    unifiers: "Unifiers",
    "bottom-up-with-variables": "Bottom up with variables",
    "resolution-with-variables": "Resolution with variables",
    "function-symbols": "Function symbols",
    lists: "Lists",
  },
  "Meta-interpreters": {
    "base-language-and-metalanguage": "Base language and metalanguage",
    "vanilla-interpreter": "The vanilla interpreter",
    "expanded-interpreter": "Disjunction and arithmetic",
    "built-ins-and-call": "Built-ins and call",
    "depth-bounded-interpreter": "A depth-bounded interpreter",
    "proof-building-interpreter": "Building proof trees",
    "delaying-interpreter": "Delaying goals",
  },
  "Going further": {
    "search-strategies": "Loops and search strategies",
    negation: "Negation as failure",
    askables: "Asking the user",
    diagnosis: "Assumptions and diagnosis",
    grammars: "Grammars as clauses",
    "cut-and-assert": "What cut and assert change",
  },
};

/** Every lesson's id and title, in the order of the course. */
export const LESSONS = Object.values(COURSE).flatMap((part) =>
  Object.entries(part).map(([id, title]) => ({ id, title })),
);

/** The problem sheets that come with Hornbook, ready to set: their titles by id. */
export const PROBLEM_SHEETS: Readonly<Record<string, string>> = {
  "propositional-proofs": "Models and proofs",
  "variables-and-unification": "Variables and unification",
  "lists-and-diagnosis": "Lists, debugging and diagnosis",
};

const FILES = import.meta.glob<string>("./{course,problem-sheets}/*.md", {
  query: "?raw",
  import: "default",
});

/** Fetches the Markdown of a lesson, of a problem sheet, or of the `template` that a new sheet starts from. */
export function fetchSheet(id: string): Promise<string> {
  return (FILES[`./course/${id}.md`] ?? FILES[`./problem-sheets/${id}.md`]!)();
}

/** The lesson before (−1) or after (1) another, if there is one. */
export function neighbourOf(id: string, direction: -1 | 1): (typeof LESSONS)[number] | undefined {
  return LESSONS[LESSONS.findIndex((lesson) => lesson.id === id) + direction];
}

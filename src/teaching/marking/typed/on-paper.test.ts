import { asking, MUMS, PICNIC } from "../testing/asking";
import { marks } from "../testing/marks";

const GRAN = "gran(G, C) <- mum(G, M) & mum(M, C).";
const STEPS = [
  "yes(W) <- gran(ada, W)",
  "yes(W) <- mum(ada, M) & mum(M, W)",
  "yes(W) <- mum(bea, W)",
  "yes(cleo) <-",
];

marks(
  "a derivation with notes",
  asking(`${MUMS} ${GRAN}`, "derivation", "?gran(ada, W)."),
  [
    ...["; ", ", ", "\n=> ", "\nthen ", "\n  θ = {G/ada}\n", `\nresolve with ${GRAN}\n`].map((gap) =>
      STEPS.join(gap),
    ),
    ...[
      " [G/ada]",
      " (by clause 3)",
      " using clause 3",
      ", with M/bea",
      " θ = {M/bea}",
      " // M = bea",
      " ✓",
    ].map((note) => STEPS.map((step) => step + note).join("\n")),
    ...["Answer: W = cleo", "The answer is yes", "W = cleo", "Done."].map((last) =>
      [...STEPS, last].join("\n"),
    ),
    STEPS.map((step, at) => `g${at} = ${step}`).join("\n"),
    STEPS.join("\n").replaceAll("M", "W'"),
    ...["^", "and"].map((word) => STEPS.join("\n").replace("&", word)),
  ],
  [
    [[...STEPS.slice(0, 3), "Answer: W = cleo"].join("\n"), 0, "Go on"],
    [STEPS.with(2, "resolve with the first fact").join("\n"), 0, "It would take two"],
    [STEPS.join("\n").replace("M", "M'"), 0, "line 2"],
  ],
);
marks("a derivation that divides", asking("h(Y) <- Y is 7 // 2.", "derivation", "?h(Y)."), [
  "yes(Y) <- h(Y)\nyes(Y) <- Y is 7 // 2\nyes(3) <-",
  "yes(Y) <- h(Y)\nyes(Y) <-\n  Y is 7 // 2\nyes(3) <-",
]);
marks(
  "a failing derivation with a remark",
  asking(PICNIC, "failing-derivation", "?picnic."),
  [" FAIL", " ✗", "\nNo clause has the head brave, so it fails."].map(
    (end) => `yes <- picnic\nyes <- tent & brave${end}`,
  ),
  [["yes <- picnic\nyes <- tent & brave & fail", 0, "line 2"]],
);
const WORDY = "p('stand by me and # go', [no, fact])";
marks("terms that look like notes", asking(`${WORDY}. q(X) <- X = 1 & ${WORDY}.`, "derivation", "?q(X)."), [
  `yes(X) <- q(X)\nyes(X) <-\n  X = 1 & ${WORDY}\nyes(1) <- ${WORDY}\nyes(1) <-`,
]);
marks("atoms that look like notes", asking("p('a # b (by c)').", "consequences"), ["p('a # b (by c)')"]);
marks("atoms with reasons", asking("a. b <- a. i <- b.", "bottom-up"), [
  "a (fact), b (from a), i (from b)",
  "a\nb // b <- a\ni # last",
  "i. a\nii. b\niii. i",
  "a.\nb.\ni. ",
  "The order is `a`, `b`, `i`.",
  "$\\{a, b, i\\}$",
]);
marks("answers in words", asking("p(a). p(b).", "answers", "?p(W)."), [
  "W = a\nW = b\nNo more answers.",
  "W ∈ {a, b}",
]);
marks(
  "no answer in words",
  asking("p(a).", "answers", "?p(b)."),
  ["No, because no head unifies."],
  [["no idea", 0, "not an"]],
);
marks(
  "a table of truth values",
  asking("a. b <- c.", "model"),
  ["a: true\nb: F\nc: false", "True: a. False: b, c"],
  [["a: false", 0, "`a"]],
);
marks("a unifier in words", asking("", "mgu", "p(X, Y)\np(a, b)"), [
  "The mgu is {X/a, Y/b}",
  "{X <- a, Y ← b}",
]);
marks("the empty unifier in words", asking("", "mgu", "p(X)\np(X)"), ["the empty set", "identity"]);
marks(
  "no unifier in words",
  asking("", "mgu", "p(a)\np(b)"),
  ["The terms are not unifiable", "no mgu"],
  [
    ["no idea", 0, "not a pair"],
    ["Don't know", 0, ""],
    ["the empty set", 0, "not a unifier"],
  ],
);
marks("named sets", asking("assumable a, b. false <- a. false <- b.", "conflicts"), ["C1 = {a}; C2 = {b}"]);
marks(
  "clauses on paper",
  asking(MUMS, "clauses", "?gran(G, C).", ["solution", GRAN]),
  [`1. ${GRAN}`, "- m(X, Y) <- mum(X, Y) % short\n\n- gran(G, C) <- m(G, M) &\n    m(M, C)"],
  [["gran(G, C) <- mum(G, M)\n  mum(M, C)", 0, "has an error"]],
);

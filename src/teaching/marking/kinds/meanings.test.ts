import { ANCESTORS, asking, MUMS, PICNIC } from "../testing/asking";
import { marks } from "../testing/marks";

marks(
  "model",
  asking(PICNIC, "model", "tent, ~shop"),
  [
    "weekend, sunny, dry, free, picnic, tent",
    "I = {weekend, sunny, dry, free, picnic, tent, brave, ¬shop}",
    "True: weekend, sunny, dry, free, picnic, tent\nFalse: shop, holiday",
    "weekend = true, sunny = T, π(dry) = TRUE, free, picnic, tent, shop = false",
  ],
  [
    ["weekend, sunny, free, tent", 0, "`dry ← sunny` is false"],
    ["weekend, sunny, dry, free, picnic", 0, "`tent` should be true"],
    ["weekend, sunny, dry, free, picnic, tent, shop", 0, "`shop` should be false"],
    ["tent, ~tent", 0, "both"],
  ],
);

marks(
  "model with variables",
  asking("r(a). n(X) <- r(X).", "model", "n(b), ~r(b)"),
  ["r(a), n(a), n(b)", "D = {one, 'the other'}\nφ(a) = one\nb = 'the other'\n{r(one), n(a), n('the other')}"],
  [
    ["r(a), n(b)", 0, "false when `X` is a"],
    ["r(a), n(X)", 0, "not a ground atom"],
    ["D = {one}\na = one\nr(one)", 0, "`b` denotes"],
  ],
);
marks(
  "model of a constraint",
  asking("assumable a, b. false <- a & b.", "model", "a"),
  ["a"],
  [
    ["a, b", 0, "false ← a ∧ b"],
    ["a, b, false", 0, "every interpretation"],
  ],
);
marks(
  "non-model",
  asking(PICNIC, "non-model"),
  ["{}", "none", "sunny"],
  [
    ["weekend, sunny, dry, free, picnic", 0, "This is a model"],
    ["dunno", 0, "not an atom of"],
  ],
);
marks(
  "interpretation",
  asking("q.", "interpretation", "s, ~p\np <- q\n~(r <- s)"),
  ["s"],
  [
    ["s, q", 0, "`p ← q` should be true"],
    ["s, r", 0, "`r ← s` should be false"],
  ],
);

marks(
  "mgu",
  asking("", "mgu", "p(X, f(Y), Y)\np(a, Z, g(X))"),
  [
    "{Z/f(g(a)), X/a, Y/g(a)}",
    "σ = {X/a, Y/g(a), Z/f(g(a))}.",
    "X = a, Y = g(a), Z = f(g(a))",
    "X/a\nY/g(a)\nZ/f(g(a))",
    "mgu: [X ↦ a, Y -> g(a), Z := f(g(a))]",
  ],
  [
    ["{X/a, Y/g(X), Z/f(Y)}", 0, "it turns the terms into `p(a, f(g(X)), g(X))` and `p(a, f(Y), g(a))`"],
    ["none", 0, "do have a unifier"],
    ["{a/X}", 0, "Only a variable"],
  ],
);
marks(
  "mgu of variables",
  asking("", "mgu", "q(X, Y).\nq(Y, Z)."),
  ["{Y/X, Z/X}", "{X/Z, Y/Z}", "{X/U, Y/U, Z/U}"],
  [["{X/a, Y/a, Z/a}", 0, "not a most general"]],
);
marks(
  "no mgu",
  asking("", "mgu", "r(X, f(X))\nr(Y, Y)"),
  ["None.", "no", "none (occurs check)", "They do not unify", "not unifiable", "fails"],
  [
    ["{X/Y, Y/f(X)}", 0, "not a unifier"],
    ["{}", 0, "not a unifier"],
  ],
);
marks("the empty mgu", asking("", "mgu", "p(X)\np(X)"), ["{}", "∅"], [["none", 0, "do have"]]);
marks(
  "substitution",
  asking("", "substitution", "q(X, Y, Z)\nq(Y, X, a)"),
  ["{X/Y, Y/X, Z/a}"],
  [["{X/Y, Z/a}", 0, "into `q(Y, Y, a)`"]],
);

const FAULTS = "assumable a, b, c.\nfalse <- a & b.\nfalse <- b & c.\nfalse <- a & b & c.";

marks(
  "conflicts",
  asking(FAULTS, "conflicts"),
  [
    "{b, a}, {b, c}",
    "{{a, b}, {c, b}}.",
    "a, b\nb, c",
    "1. {a,b}\n2. {b,\nc}",
    "[[a, b], [b, c]]",
    "{a, b} and {b, c}",
  ],
  [
    ["{a, b} {b, c} {a, b, c}", 5, "not a minimal conflict"],
    ["{a, c}", 0, "not a conflict"],
  ],
);
marks(
  "diagnoses",
  asking(FAULTS, "diagnoses"),
  ["{b}\n{a, c}", "{¬b}, {~a, ~c}"],
  [
    ["{b}, {a}, {a, c}", 5, "no member of the conflict `{b, c}`"],
    ["{a, b}", 0, "`a` can be left out"],
  ],
);
marks("no conflicts", asking("assumable a. false <- b.", "conflicts"), ["none", "{}"]);
marks("the empty diagnosis", asking("assumable a. false <- b.", "diagnoses"), ["{}", "{{}}"]);

marks(
  "clauses",
  asking(
    MUMS,
    "clauses",
    "?anc(X, Y).",
    ["solution", ANCESTORS],
    ["trial", "mum(p, q). mum(q, r). mum(r, s)."],
  ),
  [
    "anc(A, B) :- mum(A, B).\nanc(A, B) :- mum(A, B).\nanc(A, B) :- mum(M, B), anc(A, M)",
    `${MUMS}\n${ANCESTORS}\n?anc(ada, X).`,
    "step(X, Y) ← mum(X, Y). anc(X, Y) ← step(X, Y) ∨ step(X, Z) ∧ anc(Z, Y).",
  ],
  [
    [
      "anc(ada, bea). anc(bea, cleo). anc(ada, cleo).",
      5,
      "Suppose that `mum` had just `mum(p, q). mum(q, r). mum(r, s).` Then `anc(ada, bea)` is proved",
    ],
    ["anc(Ada, Bea).", 0, "is proved, but should not be"],
    ["anc(X, Y) <- mum(X, Y).", 0, "should have the answer `X = ada, Y = cleo`"],
    ["anc(X, Y) <- anc(X, Z) & mum(Z, Y).\nanc(X, Y) <- mum(X, Y).", 0, "does not end"],
    ["anc(X, Y) <- mum(X, Y).\nanc(X, Y) <- anc(X, Y).", 0, "does not end"],
    ["anc(X, Y) <- mum(X, Y).\nmum(ada, cleo).", 0, "adds to `mum`"],
    ["% mine\nanc(X, Y <- mum(X, Y).", 0, "Line 2 has an error"],
    ["anc(X, Y) <- X is Y + 1.", 0, "stops with an error"],
    ["assumable anc(ada, bea), anc(bea, cleo), anc(ada, cleo).", 0, "assuming"],
    ["p. ".repeat(40_000), 0, "too long"],
  ],
);

marks(
  "edit",
  asking(
    "p <- p.\np <- q.\nq.",
    "edit",
    "?p.",
    ["replace", "p <- p.\n"],
    ["solution", ""],
    ["trial without=q/0", ""],
  ),
  ["p <- q. q."],
  [["p. q.", 5, "`q` had no clauses"]],
);

marks(
  "grammar rules",
  asking(
    "noun --> [cat]. noun --> [dog].",
    "clauses",
    "?phrase(np, L).",
    ["solution", "np --> [the], noun."],
    ["trial", "noun --> [owl]."],
  ),
  ["noun --> [cat]. noun --> [dog].\nnp([the|A], B) :- noun(A, B).", "det --> [the].\nnp --> det, noun"],
  [["np --> [the, cat] ; [the, dog].", 5, "is proved"]],
);

marks(
  "clauses with state",
  asking(
    ":- dynamic seen/1, n/1.\nn(1). n(2).",
    "clauses",
    "?total(T).\n?total(3).",
    ["solution", "total(T) :- aggregate_all(sum(N), n(N), T)."],
    ["trial", "n(3)."],
  ),
  [
    "total(T) :- forall(n(N), assertz(seen(N))), findall(N, seen(N), L), foldl([X, A, B]>>(B is A + X), L, 0, T).",
  ],
  [
    ["total(_) :- halt.", 0, "halt"],
    ["total(T) :- read(T).", 0, "stops to ask"],
    ["total(T) :- catch(total(T), _, T = 3).", 0, "does not end"],
    [":- assertz(n(0)).\ntotal(3).", 0, "adds to `n`"],
  ],
);

marks(
  "model with negation and inequality",
  asking("p(a). p(b). two <- p(X) & p(Y) & X \\= Y. q(X) <- p(X) & ~(r(X) ; s).", "model", "~q(a)"),
  ["p(a), p(b), two, r(a), q(b)", "p(a), p(b), two, s", "D = {one}\na = one\nb = one\np(one), s"],
  [
    ["p(a), p(b), s", 0, "`two ←"],
    ["p(a), p(b), two, r(a)", 0, "when `X` is b"],
  ],
);

marks("mgu with a variable called No", asking("", "mgu", "p(No, Ä)\np(a, no)"), [
  "{No/a, Ä/no}",
  "{Ä/no, No/a}",
]);

import { expect, test } from "vitest";
import { ANCESTORS, asking, MUMS, PICNIC } from "../testing/asking";
import { marks } from "../testing/marks";

const FAMILY = `${MUMS}\n${ANCESTORS}`;

marks(
  "consequences",
  asking(PICNIC, "consequences"),
  [
    "{picnic, dry, free, sunny, weekend}",
    "C = { picnic, dry, free, sunny, weekend }.",
    "picnic. dry. free. sunny. weekend.",
    "picnic dry free sunny weekend",
    "- picnic\n- dry\n- free\n* sunny\n• weekend",
    "1. picnic\n2) dry\n(3) free\n4: sunny\n5.weekend",
    "picnic; dry; free; sunny and weekend",
    "[picnic, dry, free, sunny, weekend]",
    "picnic ∧ dry ∧ free ∧ sunny ∧ weekend",
    "picnic,\ndry,\nfree, % by line 4\nsunny,\nweekend, weekend",
    "The minimal model: \\{picnic, dry, free, sunny, weekend\\}",
    "｛picnic，dry，free，sunny，weekend｝",
  ],
  [
    ["dry\nfree\nsunny\nweekend\ntent", 6, "`tent` does not follow. 1 atom is missing."],
    ["sunny, tent, tent", 0, "4 atoms are missing"],
    ["Picnic, dry, free, sunny, weekend", 6, "`Picnic` is a variable"],
    ["none", 0, "5 atoms are missing"],
  ],
);

marks(
  "consequences with variables",
  asking("likes(X, X). p(a). p(b).", "consequences"),
  ["likes(X, X), p(a), p(b)", "likes(a,a) likes(b,b) p(a) p(b)"],
  [["likes(X, Y), p(a), p(b)", 2.5, "does not follow"]],
);
marks("atoms that look like labels", asking("gamma. step1. gamma2. table. or.", "consequences"), [
  "gamma, step1, gamma2, table, 'or'",
  "step1. gamma.\ngamma2. table\n'or'",
]);
marks(
  "no consequences",
  asking("a <- b.", "consequences"),
  ["{}", "∅", "None.", "the empty set"],
  [["a", 0, "`a`"]],
);

marks(
  "bottom-up",
  asking(PICNIC, "bottom-up"),
  [
    "sunny, dry, weekend, free, picnic",
    "1. weekend 2. sunny 3. free 4. dry 5. picnic",
    "1) weekend 2) sunny 3) free 4) dry 5) picnic",
    "C0 = {}\nC1 = {sunny}\nC2 = {dry, sunny}\nC₃ = {dry, sunny, weekend}\n{dry, free, sunny, weekend}\n{dry, free, picnic, sunny, weekend}",
    "sunny.\ndry <- sunny.\nweekend\nfree :- weekend\npicnic ← dry ∧ free",
    "Round 1: weekend, sunny\nRound 2: dry, free\nRound 3: picnic",
    "sunny -> dry -> weekend → free → picnic",
  ],
  [
    ["sunny, dry, picnic, weekend, free", 0, "`picnic` cannot be added after `dry`"],
    ["sunny, dry, weekend, free", 0, "not yet the fixed point"],
    ["sunny, dry, weekend, free, picnic, tent", 0, "`tent` cannot be added"],
    ["weekend\nfree <- holiday", 0, "`free ← holiday` cannot be used"],
  ],
);

marks(
  "bottom-up with variables",
  asking(FAMILY, "bottom-up"),
  ["mum(bea, cleo), anc(bea, cleo), mum(ada, bea), anc(ada, cleo), anc(ada, bea)"],
  [
    ["mum(ada, bea), mum(bea, cleo), anc(ada, cleo)", 0, "`anc(ada, cleo)` cannot"],
    ["mum(X, Y)", 0, "cannot be added first"],
  ],
);

const lines = (...bodies: string[]) => bodies.map((body) => `yes <- ${body}`).join("\n");

marks(
  "derivation",
  asking(PICNIC, "derivation", "?picnic."),
  [
    lines("picnic", "dry & free", "sunny & free", "free", "weekend", ""),
    "γ₀: yes ← picnic.\nγ₁: yes ← dry ∧ free.\nγ₂: yes ← dry ∧ weekend.\nγ₃: yes ← dry.\nγ₄: yes ← sunny.\nγ₅: yes ← .",
    "γ₀ yes ← picnic\nγ₁ = yes ← dry ∧ free\ngamma_2: yes ← dry ∧ weekend\ng3: yes ← dry\nStep 4. yes ← sunny\n5 yes ←.",
    "yes :- picnic.\nyes:-dry,free.\n\nyes :- sunny,\n   free.\nyes :- free.\nyes :- weekend.\nyes.",
    "?picnic.\nyes <- dry & free\nyes <- free & sunny\nyes <- free\nyes <- weekend\nyes <- true",
    "yes <- picnic. yes <- dry & free. yes <- sunny & free. yes <- free. yes <- weekend. yes <-.",
    "yes <- picnic\nyes <- dry & free (by clause 1)\nyes <- sunny & free  % line 3\nyes <- free. A fact\nyes <- weekend {}\nyes <-",
  ],
  [
    [
      lines("picnic", "dry & free", "sunny & weekend", "weekend", ""),
      0,
      "line 3, `yes ← sunny ∧ weekend`, does not come from the one above by one resolution step. It would take two",
    ],
    [lines("picnic", "dry & free"), 0, "Go on until the body is empty"],
    [lines("weekend", ""), 0, "begins with the answer clause of that query"],
    [lines("picnic", "tent & brave"), 0, "dead end"],
    [lines("picnic", "picnic"), 0, "line 2"],
    ["picnic <- dry & free", 0, "starts with `yes`"],
    ["yes <- (picnic", 0, "cannot be read"],
  ],
);

marks(
  "derivation with variables",
  asking(FAMILY, "derivation", "?anc(ada, W)."),
  [
    "yes(W) <- anc(ada, W)\nyes(W) <- mum(ada, Kid) & anc(Kid, W)\nyes(W) <- anc(bea, W)\nyes(Y2) <- mum(bea, Y2)\nyes(cleo) <-",
    "yes(A) ← anc(ada, A)\nyes(A) ← mum(ada, A)  {X₁/ada, Y₁/A}\nyes(bea) ←  {A/bea}",
    "yes(W) ← anc(ada, W)\nyes(W) ← mum(ada, Z₁) ∧ anc(Z₁, W)\nyes(W) ← mum(ada, Z₁) ∧ mum(Z₁, W)\nyes(cleo) ← mum(ada, bea)\nyes(cleo)",
  ],
  [
    ["yes(W) <- anc(ada, W)\nyes(W) <- mum(ada, bea) & anc(bea, W)", 0, "line 2"],
    ["yes(W) <- anc(ada, W)\nyes(W) <- mum(ada, W) & anc(W, W)", 0, "line 2"],
    ["yes(W) <- anc(ada, W)\nyes(W) <- mum(ada, W)\nyes(W) <-", 0, "must be applied to the head"],
  ],
);

marks(
  "derivation with built-ins",
  asking("n(1). n(2). big(X, Y) <- n(X) & X > 1 & Y is X * 2 & ~n(Y).", "derivation", "?big(A, B)."),
  [
    "yes(B, A) <- big(A, B)\nyes(B, A) <- n(A) & A > 1 & B is A * 2 & ~n(B)\nyes(B, 2) <- 2 > 1 & B is 2 * 2 & ~n(B)\nyes(4, 2) <- 2 > 1 & ~n(4)\nyes(4, 2) <- 2 > 1\nyes(4, 2) <-",
  ],
);

marks(
  "failing derivation",
  asking(PICNIC, "failing-derivation", "?picnic."),
  [
    lines("picnic", "tent & brave"),
    `${lines("picnic", "dry & free", "dry & holiday")}\nfail`,
    lines("picnic", "tent & brave", "shop & brave (fails)"),
  ],
  [
    [lines("picnic", "dry & free"), 0, "has not failed"],
    [lines("picnic", "dry & free", "dry & weekend", "dry", "sunny", ""), 0, "succeeds"],
  ],
);

marks(
  "answers",
  asking(FAMILY, "answers", "?anc(ada, W)."),
  [
    "W = cleo\nW = bea",
    "W=bea, W=cleo.",
    "W = bea ;\nW = cleo ;\nfalse.",
    "{W/bea}\n{W/cleo}",
    "{anc(ada, bea), anc(ada, cleo)}",
    "1. anc(ada, bea).\n2. W = cleo",
    "yes(bea) <-\nyes(cleo).",
    "bea and cleo",
    "Yes\nW = bea or W = 'cleo'\nW = bea",
  ],
  [
    ["anc(ada, bea).", 5, "1 answer is missing"],
    ["no", 0, "can be proved"],
    ["yes", 0, "not enough"],
    ["W = bea\nW = cleo\nW = ada", 5, "`W = ada` is not an answer"],
    ["anc(X, bea)", 0, "not an instance"],
    ["X = bea", 0, "no variable `X`"],
  ],
);

marks(
  "answers of two variables",
  asking(FAMILY, "answers", "?mum(X, Y) & anc(X, _)."),
  [
    "X = ada, Y = bea\nY = cleo, X = bea",
    "X = ada,\nY = bea ;\nX = bea,\nY = cleo.",
    "{X/ada, Y/bea}, {X/bea, Y/cleo}",
    "X=ada Y=bea X=bea Y=cleo",
    "(ada, bea), (bea, cleo)",
  ],
  [["X = ada", 0, "not an answer"]],
);
marks(
  "answers with variables",
  asking("same(X, X, f(_)).", "answers", "?same(A, B, C)."),
  ["A = B, C = f(_)", "B = A, C = f(Z)", "same(U, U, f(V))", "A = _G1, B = _G1, C = f(_G2)"],
  [["same(U, U, f(U))", 0, "not an answer"]],
);
marks(
  "the answer yes",
  asking(PICNIC, "answers", "?picnic."),
  ["yes", "Yes.", "true.", "picnic"],
  [
    ["no", 0, "proved"],
    ["yes\nno", 0, "both"],
  ],
);
marks(
  "the answer no",
  asking(PICNIC, "answers", "?tent."),
  ["no", "No.", "false", "no answers", "{}"],
  [["yes", 0, "not an answer"]],
);
marks(
  "answers where the search loops",
  asking(`${MUMS} anc(X, Y) <- anc(X, Z) & mum(Z, Y). anc(X, Y) <- mum(X, Y).`, "answers", "?anc(ada, W)."),
  ["W = bea\nW = cleo"],
);
marks("answers that are numbers and lists", asking("p(-1, [a, b]). p(2, []).", "answers", "?p(N, L)."), [
  "N = -1, L = [a,b]\nN=2, L=[]",
  "p(2, []). p(-1, [a|[b]]).",
]);

test("an answer that is empty, a comment or the starter is blank, and prose is left for a person", () => {
  const mark = asking(PICNIC, "derivation", "?picnic.", ["starter", "yes <- picnic"]);
  expect(["", " \n", "% later", "yes <- picnic\n"].map((answer) => mark(answer).verdict)).toEqual(
    Array(4).fill("blank"),
  );
  expect(["", "100% sure"].map((answer) => asking("", "text")(answer).verdict)).toEqual([
    "blank",
    "unmarked",
  ]);
});

test("feedback on a set does not give away what is missing", () => {
  expect(asking(PICNIC, "consequences")("sunny, weekend").feedback).not.toMatch(/dry|free|picnic/);
  expect(asking(FAMILY, "answers", "?anc(ada, W).")("W = bea").feedback).not.toMatch(/cleo/);
});

test("a counterexample goes as far as the answer was right", () => {
  expect(
    asking(PICNIC, "derivation", "?picnic.")(lines("picnic", "dry & free", "dry & weekend", ""))
      .counterexample,
  ).toEqual({
    query: "picnic",
    view: "derivation",
    position: { "derivation.byHand": true, "derivation.of": { choices: [0, [0, 1]] } },
  });
  expect(asking(PICNIC, "bottom-up")("sunny, dry, picnic").counterexample?.position).toEqual({
    "model.choices": [
      ["sunny", ""],
      ["dry", "sunny"],
    ],
  });
});

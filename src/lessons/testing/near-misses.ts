import type { Attempt } from "./student";

const add = (clauses: string): Attempt => ({ add: clauses });
const replace = (old: string, by: string): Attempt => ({ replace: [old, by] });
const entering = (options: Record<string, unknown>): Attempt => ({ scene: { options } });
const choosing = (...choices: number[]): Attempt => ({
  scene: { position: { "derivation.byHand": true, "derivation.of": { choices } } },
});
/** The same choices, where "Finish for me" has made all but the first few. */
const finishedAfter = (own: number, { scene }: Attempt): Attempt => ({
  scene: { position: { ...scene!.position, "derivation.madeByHand": own } },
});
const adding = (choices: Record<string, string>): Attempt => ({
  scene: { position: { "model.choices": Object.entries(choices) } },
});
const interpreting = (phi: Record<string, number>, pi: Record<string, number[][]>) =>
  entering({
    "semantics.interpretation": {
      domain: ["one", "two", "three"],
      phi: Object.entries(phi),
      pi: Object.entries(pi),
    },
  });

/** For each lesson, cheats and honest mistakes, each with a part of what the check must say about it. */
export const NEAR_MISSES: Readonly<Record<string, readonly (readonly [Attempt, says: string])[]>> = {
  "representation-and-reasoning": [
    [
      add("in(randy, r023). part_of(r023, cs_building). in(randy, cs_building)."),
      "`part_of` had no clauses. Then `in(randy, cs_building)` is proved",
    ],
    [add("in(Randy, r023). part_of(r023, cs_building)."), "capital letter is a variable"],
    [add("in(randy, r023) part_of(r023, cs_building)."), "has an error"],
  ],
  "datalog-syntax": [
    [
      add("grandparent(william, ben). grandparent(william, cleo)."),
      "`grandparent(william, ben)` is proved, but should not be",
    ],
    [add("grandparent(X, Z) <- grandfather(X, Z)."), "should have the answer `X = di, Z = flo`"],
  ],
  interpretations: [
    [
      interpreting({ phone: 1, telephone: 1 }, { "noisy/1": [[1]], "left_of/2": [[1, 1]] }),
      "`noisy(telephone)` should be false",
    ],
  ],
  "models-and-consequence": [
    [entering({ "semantics.true": ["s"] }), "`r ← s` should be true"],
    [replace("q.\nr", "s.\nr"), "No answer was given"],
  ],
  variables: [
    [
      interpreting(
        { phone: 0, pencil: 1 },
        { "rings/1": [[0], [2]], "writes/1": [[1]], "noisy/1": [[0], [1]] },
      ),
      "`X` is three",
    ],
  ],
  "queries-and-answers": [
    [add("occupied(r123). occupied(cs_building)."), "`occupied(r123)` is proved"],
    [add("occupied(P) <- in(alan, P)."), "should have the answer `P = library`"],
  ],
  "electrical-domain": [
    [replace("up(s3).", "down(s3). lit(l1)."), "`lit(l1)` is proved"],
    [replace("up(s3).", "down(s3). up(s1)."), "`up(s1) ∧ down(s1)` is proved"],
  ],
  recursion: [
    [add("even(d). even(b)."), "`even(d)` is proved"],
    [add("even(X) <- on(X, table). even(X) <- on(X, Y) & on(Y, Z) & on(Z, table)."), "`X = t`"],
    [
      add("even(X) <- even(Z) & on(X, Y) & on(Y, Z). even(X) <- on(X, table)."),
      "does not end within 50,000 steps",
    ],
  ],
  "limits-of-definite-clauses": [
    [
      interpreting(
        { cs322: 0, cs422: 1, ann: 2 },
        {
          "course/1": [[0], [1]],
          "enrolled/2": [
            [2, 0],
            [2, 1],
          ],
          "running/1": [[0]],
        },
      ),
      "`running(C) ← enrolled(S, C)` is false",
    ],
  ],
  "wrong-answers": [[replace("connected_to(w1, w3) ← up(s3).", ""), "should have the answer `L = l1`"]],
  "missing-answers": [
    [add("lit(l2)."), "`lit(l2)` is proved"],
    [add("live(w3)."), "`lit(l2)` is proved"],
  ],
  "bottom-up": [
    [adding({ e: "", c: "e", f: "c", j: "c", a: "e & f" }), "You added `f` by `f ← c`"],
    [adding({ e: "", c: "e", j: "c", f: "j & e" }), "`a ← e ∧ f` can still be used"],
  ],
  "soundness-and-completeness": [[entering({ "semantics.true": ["b", "e"] }), "`c ← e` is false"]],
  "top-down": [
    [choosing(1, 0, 1, 0, 0), "`yes ← j ∧ e` is not one of the answer clauses"],
    [choosing(1, 0, 0), "as far as `yes ← j ∧ e`"],
    [finishedAfter(3, choosing(1, 0, 0, 0, 0, 0, 0)), "as far as `yes ← j ∧ e`"],
    [choosing(0, 0, 1, 0, 0), "`yes ← k ∧ c` is a dead end"],
  ],
  "select-and-choose": [[{ ...choosing(2, 0, 0, 0), add: "a <- e & c." }, "by one resolution step"]],
  substitutions: [
    [entering({ "unify.substitution": "{X/Y, Z/a}" }), "into `q(Y, Y, a, Y)`"],
    [entering({ "unify.substitution": "{X/Y, X/a}" }), "`X`"],
  ],
  unifiers: [[entering({ "unify.substitution": "{X/U, Y/U}" }), "turns `r(Z, Z, W, V)` into"]],
  "bottom-up-with-variables": [
    [add("likes(bob, ann)."), "should have the answer `Y = ann`"],
    [add("likes(X, Y)."), "is proved, but should not be"],
  ],
  "resolution-with-variables": [
    [choosing(1), "`yes(w5) ←` is not one of"],
    [{ scene: { ...choosing(0, 0, 1).scene, query: "live(w5)" } }, "A derivation of `live(A)` begins"],
  ],
  "function-symbols": [
    [add("double(0, 0). double(s(s(0)), s(s(s(s(0)))))."), "`double(s(0), M)` should have"],
  ],
  lists: [
    [add("element(E, cons(E, T)). element(E, cons(H, cons(E, T)))."), "should have the answer `E = c`"],
  ],
  "base-language-and-metalanguage": [
    [add("prove(live(Y)) <- prove(connected_to(Y, Z)) & prove(live(Z))."), "adds to `prove`"],
    [add("clause(live(w0), true). clause(live(l1), true)."), "is proved, but should not be"],
  ],
  "vanilla-interpreter": [
    [add("every(nil) <= true. every(cons(light(l2), cons(live(l2), nil))) <= true."), "adds to `⇐`"],
    [add("prove(every(nil)). prove(every(cons(G, Rest))) <- prove(G)."), "is proved, but should not be"],
  ],
  "expanded-interpreter": [
    [add("prove(two_of(A, B, C)) <- prove((A ; B ; C))."), "`prove(two_of(t, f, f))` is proved"],
  ],
  "built-ins-and-call": [
    [add("built_in(G)."), "`prove(atom(a))` is proved"],
    [add("built_in(between(1, 3, N))."), "`N = 41`"],
  ],
  "depth-bounded-interpreter": [
    [replace("D1 is D − 1", "D1 is D − 2"), "`bprove(live(w6), 3)` should be proved"],
  ],
  "proof-building-interpreter": [
    [add("size(true, 0). size(because(p, true), 1). size(because(live(w6), T), 6)."), "`N = 10`"],
  ],
  "delaying-interpreter": [[add("delay(G)."), "is proved, but should not be"]],
  "search-strategies": [
    [replace("% Both", "above(X, Y) <- on(X, Y).\n% Both"), "does not end within 50,000 steps"],
    [replace("above(X, Y) ← above(X, Z) ∧ on(Z, Y).", "above(a, c). above(a, d)."), "`Y = z`"],
  ],
  negation: [
    [add("idle(bob)."), "`idle(bob)` is proved"],
    [add("idle(S) <- student(S) & ~enrolled(S, C)."), "stops with an error"],
  ],
  grammars: [[add("noun --> [small, grey, mouse]."), "should"]],
  "cut-and-assert": [[replace("larger(_, Y, Y).", "larger(X, Y, Y) :- X > Y."), "should"]],
  askables: [[replace("ok(cb1). ok(cb2).", "ok(cb2)."), "replied “yes” to `ok(cb1)`"]],
  diagnosis: [[add("false <- ok(cb1)."), "has the answer `yes assuming ok(cb1)`, but should not"]],
};

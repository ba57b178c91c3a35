import interpreter from "../interpreters/vanilla.pl?raw";
import type { LessonFiles } from "../lesson";
import house from "./base-wiring.pl?raw";
import prose from "./vanilla-interpreter.md?raw";

const after = (step: number, answerClause: string) => ({
  position: { "derivation.step": step },
  shows: { answerClause },
});

export default {
  prose,
  text: `${interpreter}\n${house}ok(X) ⇐ true.\n`,
  scenes: {
    start: {
      query: "prove(live(w5))",

      ...after(0, "yes ← prove(live(w5))"),
    },
    facts: {
      query: "connected_to(w0, W) ⇐ B",
      shows: { answers: ["W = w1, B = up(s2) & ok(s2)", "W = w2, B = down(s2) & ok(s2)"] },
    },
    empty: { query: "prove(true)", shows: { answers: ["yes"] } },
    both: { query: "prove((up(s2) & up(s3)))", ...after(1, "yes ← prove(up(s2)) ∧ prove(up(s3))") },
    atom: { query: "prove(up(s2))", ...after(1, "yes ← (up(s2) ⇐ B₁) ∧ prove(B₁)") },
    lookup: after(1, "yes ← (live(w5) ⇐ B₁) ∧ prove(B₁)"),
    found: after(2, "yes ← prove(connected_to(w5, W1₂) & live(W1₂))"),
    split: after(3, "yes ← prove(connected_to(w5, W1₂)) ∧ prove(live(W1₂))"),
    bound: after(5, "yes ← prove(true) ∧ prove(live(outside))"),
    done: { shows: { answerClause: "yes ←", steps: 9 } },
    w6: { query: "prove(live(w6))", shows: { answers: ["yes"] } },
    lit: {
      query: "prove(lit(L))",
      options: { "derivation.hideSplits": true },
      shows: { answers: ["L = l2"] },
    },
    task: { query: "prove(every(cons(light(L), cons(live(L), nil))))", shows: { answers: [] } },
  },
  check: {
    kind: "answers",
    trials: [
      {
        answers: {
          "prove(every(cons(light(L), cons(live(L), nil))))": ["L = l2"],
          "prove(every(nil))": ["yes"],
        },
      },
      {
        without: ["<=/2"],
        add: "p ⇐ true. q ⇐ every(cons(p, nil)).",
        answers: {
          "prove(every(cons(p, cons(q, cons((p & q), cons(q, nil))))))": ["yes"],
          "prove(every(cons(p, cons(r, nil))))": [],
          "prove(every(cons(r, cons(p, nil))))": [],
        },
      },
    ],
  },
} satisfies LessonFiles;

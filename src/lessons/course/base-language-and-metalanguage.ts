import interpreter from "../interpreters/clause-oand.pl?raw";
import type { LessonFiles } from "../lesson";
import prose from "./base-language-and-metalanguage.md?raw";
import base from "./base-language-and-metalanguage.pl?raw";

export default {
  prose,
  text: `${base}\n${interpreter}`,
  scenes: {
    start: {
      query: "clause(connected_to(X, Y), B)",

      shows: { answers: ["X = l1, Y = w0, B = true", "X = w0, Y = w1, B = up(s2)"] },
    },
    nest: {
      query: "clause(lit(l1), B)",
      shows: { answers: ["B = oand(light(l1), oand(ok(l1), live(l1)))"] },
    },
    facts: {
      query: "clause(H, true)",
      shows: {
        answers: ["H = connected_to(l1, w0)", "H = light(l1)", "H = ok(l1)", "H = up(s2)", "H = live(w1)"],
      },
    },
    body: { query: "clause(connected_to(w0, W), B)", shows: { answers: ["W = w1, B = up(s2)"] } },
    level: { query: "light(l1)", shows: { answers: [] } },
    prove: { query: "prove(light(l1))", shows: { answers: ["yes"] } },
    rule: { query: "prove(connected_to(w0, W))", shows: { answers: ["W = w1"] } },
    task: { query: "prove(lit(L))", shows: { answers: [] } },
  },
  check: {
    kind: "answers",
    trials: [
      { answers: { "prove(lit(L))": ["L = l1"], "clause(live(w0), _Body)": ["yes"] } },
      {
        without: ["connected_to/2"],
        add: "clause(connected_to(x, w1), true). clause(connected_to(y, x), true).",
        answers: { "prove(live(W))": ["W = w1", "W = x", "W = y"] },
      },
    ],
  },
} satisfies LessonFiles;

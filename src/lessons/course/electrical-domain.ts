import type { LessonFiles } from "../lesson";
import prose from "./electrical-domain.md?raw";
import { SWITCH_TRIALS } from "./parts/switches";
import text from "./wiring.pl?raw";

export default {
  prose,
  text,
  scenes: {
    start: { query: "lit(L)", shows: { answers: ["L = l2"] } },
    house: { options: { "house.open": true }, shows: { answers: ["L = l2"] } },
    l1: { query: "light(l1)", shows: { answers: ["yes"] } },
    l6: { query: "light(l6)", shows: { answers: [] } },
    up: { query: "up(X)", shows: { answers: ["X = s2", "X = s3"] } },
    w0: { query: "connected_to(w0, W)", shows: { answers: ["W = w1"] } },
    w1: { query: "connected_to(w1, W)", shows: { answers: [] } },
    w3: { query: "connected_to(Y, w3)", shows: { answers: ["Y = w2", "Y = w4", "Y = p1"] } },
    all: { query: "connected_to(X, W)", shows: { firstAnswers: ["X = l1, W = w0", "X = w0, W = w1"] } },
    lit: { query: "lit(l2)", shows: { answers: ["yes"] } },
    dark: {
      query: "lit(l1)",
      shows: { answers: [], answerClause: "yes ← up(s1) ∧ live(w3)", failsAt: "up(s1)" },
    },
  },
  check: {
    kind: "answers",
    trials: [
      { answers: { "lit(L)": ["L = l1"], "up(S) ∧ down(S)": [], "down(s3)": ["yes"] } },
      ...SWITCH_TRIALS,
    ],
  },
} satisfies LessonFiles;

import type { LessonFiles } from "../lesson";
import prose from "./diagnosis.md?raw";
import observations from "./diagnosis.pl?raw";
import wiring from "./wiring.pl?raw";

/** The house without the facts about its state, and with switches that conduct only if they work. */
const house = wiring
  .replaceAll(/^% (?:down|ok)\(.*\n.*\n\n/gm, "")
  .replaceAll(/← (?:up|down)\((s\d)\)/g, "$& ∧ ok($1)");

const CONFLICTS = ["yes assuming ok(cb1), ok(l1), ok(s1), ok(s2)", "yes assuming ok(cb1), ok(l2), ok(s3)"];

export default {
  prose,
  text: `${observations}\n${house}`,
  scenes: {
    start: {
      query: "live(p2)",

      shows: { answers: ["yes assuming ok(cb2)"], sublogic: "horn" },
    },
    lit: { query: "lit(l2)", shows: { answers: [] } },
    diagnoses: {
      query: "false",
      options: { "debug.diagnosis": true },
      shows: {
        diagnoses: [
          "ok(cb1)",
          "ok(l1) ok(l2)",
          "ok(l1) ok(s3)",
          "ok(l2) ok(s1)",
          "ok(l2) ok(s2)",
          "ok(s1) ok(s3)",
          "ok(s2) ok(s3)",
        ],
      },
    },
    conflicts: { query: "false", shows: { answers: CONFLICTS } },
  },
  claims: [{ add: "false ← live(p1).", shows: { diagnoses: ["ok(cb1)"] } }],
  check: {
    kind: "answers",
    trials: [
      { without: ["dark/1"], answers: { false: ["yes assuming ok(cb1)"] } },
      {
        without: ["connected_to/2"],
        add: "connected_to(p1, outside) ← ok(cb2).",
        answers: { false: ["yes assuming ok(cb2)"] },
      },
    ],
  },
} satisfies LessonFiles;

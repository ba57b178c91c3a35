import interpreter from "../interpreters/delaying.pl?raw";
import type { LessonFiles } from "../lesson";
import house from "./base-wiring.pl?raw";
import prose from "./delaying-interpreter.md?raw";

export default {
  prose,
  text: `${interpreter}\n${house}`,
  scenes: {
    start: {
      query: "dprove(lit(l2), [], D)",

      shows: { answers: ["D = [ok(cb1), ok(s3), ok(l2)]"] },
    },
    both: { query: "dprove((live(p1) & live(p2)), [], D)", shows: { answers: ["D = [ok(cb2), ok(cb1)]"] } },
    free: { query: "dprove(live(w5), [], D)", shows: { answers: ["D = []"] } },
    never: { query: "dprove(lit(l1), [], D)", shows: { answers: [] } },
  },
  check: {
    kind: "answers",
    trials: [
      {
        without: ["<=/2"],
        add: "on ⇐ up(s8) & down(s9) & ok(s9).",
        answers: { "dprove(on, [], D)": ["D = [ok(s9), down(s9), up(s8)]"], "dprove(live(w9), [], D)": [] },
      },
    ],
  },
} satisfies LessonFiles;

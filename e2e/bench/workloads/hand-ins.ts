// A class's hand-ins for assignment.md, as Canvas zips them.
import { strToU8, zipSync } from "fflate";
import { withAnswers } from "../../../src/teaching/sheets/copies";
import { readSheet } from "../../../src/teaching/sheets/read";

/** For each question, the answers that students take in turn. One set of clauses in five never ends. */
const ANSWERS: Readonly<Record<string, readonly string[]>> = {
  "bottom-up": [
    "sunny, dry, weekend, free, picnic",
    "weekend, sunny, free, dry, picnic",
    "sunny, dry, picnic",
  ],
  "a-dead-end": [
    "yes <- picnic\nyes <- tent & brave",
    "yes ← picnic\nyes ← dry ∧ free\nyes ← sunny ∧ free\nyes ← free\nyes ← holiday",
    "yes <- picnic\nyes <- dry & free\nyes <- sunny & holiday",
    "yes :- picnic.\nyes :- tent, brave.\nyes :- shop, brave.",
  ],
  "not-the-least": ["weekend, sunny, dry, free, picnic, tent", "tent"],
  grandmothers: [
    "gran(G, C) <- mum(G, M) & mum(M, C).",
    "gran(X, Z) :- mum(Y, Z), mum(X, Y).",
    "gran(ada, cleo). gran(ada, dot).",
    "gran(G, C) <- mum(G, M) & mum(C, M).",
    "gran(G, C) <- gran(G, M) & mum(M, C).",
  ],
  "why-it-is-enough": ["The fixed point is a model, so whatever is true in every model is in it."],
};

/** A zip of so many hand-ins, each a whole students' copy. A comment makes each answer differ from all others. */
export function classZip(studentsCopy: string, students: number): Uint8Array {
  const sheet = readSheet(studentsCopy);
  const files = Array.from({ length: students }, (_, number) => {
    const answers = Object.entries(ANSWERS).map(
      ([id, all]) => [id, `${all[number % all.length]}\n% ${number}`] as const,
    );
    return [
      `student${number}_${1000 + number}_${5000 + number}_answers.md`,
      strToU8(withAnswers(sheet, answers, "")),
    ] as const;
  });
  return zipSync(Object.fromEntries(files));
}

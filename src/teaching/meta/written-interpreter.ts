import { applyEdits } from "../../logic/syntax/edits";
import { symbolEdits } from "../../logic/syntax/symbols";
import type { Style } from "./rewriting";

/** An interpreter's text in typeset symbols, the form of clause that it reads, and how it is asked. */
export interface WrittenInterpreter {
  readonly title: string;
  readonly form: "arrow" | "clause";
  /** A query in which `Goal` stands for the base-level goal, and `Bound` for a number. */
  readonly ask: string;
  readonly text: string;
}

/** An interpreter's text as it stands in a knowledge base of some style. */
export function textIn(style: Style, { text }: WrittenInterpreter): string {
  if (style === "typeset") return text;
  const source =
    style === "ascii" ? text : text.replaceAll("←", ":-").replaceAll(" ∧", ",").replaceAll("≠", "\\=");
  return applyEdits(source, symbolEdits(source, "ascii"));
}

/** What goes around a goal to give it to an interpreter. Its own variables get names that the goal does not use. */
export function askingOf({ ask }: WrittenInterpreter, goal: string, bound: number): [string, string] {
  const taken = new Set(goal.normalize("NFKC").match(/[\p{L}\p{N}_]+/gu));
  const unused = (name: string) => {
    let fresh = name;
    for (let number = 1; taken.has(fresh); number++) fresh = name + number;
    return fresh;
  };
  const [before = "", after = ""] = ask
    .split("Goal")
    .map((side) => side.replace(/\b[A-Z]\w*/g, (name) => (name === "Bound" ? String(bound) : unused(name))));
  return [before, after];
}

// Goals taken out of the derivation in which they arose.
import type { KnowledgeBase, Query } from "../../logic/knowledge-base/knowledge-base";
import { displayOf } from "../../logic/syntax/write/display";
import { conjunctsOf } from "../../logic/terms/body";
import { Variable, type Term } from "../../logic/terms/term";
import { renameApart, withVariablesFrom } from "../../logic/terms/variables";

/** A goal as it stands now, as a query of its own. Its variables lose their subscripts but stay distinct. */
export function queryFor(goal: Term): Query {
  const variables: Variable[] = [];
  const uses = new Map<string, number>();
  const term = renameApart(goal, ({ name }) => {
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    variables.push(new Variable(count > 1 ? `${name}_${count}` : name, variables.length));
    return variables.at(-1)!;
  });
  return { term, variables, body: conjunctsOf(term), bodySpans: [], span: { from: 0, to: 0 } };
}

const LONGEST = 10_000;

/** A goal as it would be typed into the query box, unless it is too long for that. */
export function typedForm(goal: Term, knowledgeBase: KnowledgeBase, maxLength = LONGEST): string | undefined {
  const display = displayOf(knowledgeBase, { style: "ascii", maxLength });
  const text = display.query(queryFor(goal).term);
  return display.elided ? undefined : text;
}

/** A text that two goals share just when they are variants. A goal that is too long has none. */
export function variantKey(
  goal: Term,
  knowledgeBase: KnowledgeBase,
  maxLength = LONGEST,
): string | undefined {
  return typedForm(withVariablesFrom([], goal), knowledgeBase, maxLength);
}

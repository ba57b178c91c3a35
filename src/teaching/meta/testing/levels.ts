import { KNOWN } from "../../../lessons/interpreters";
import { DerivationFinder } from "../../derivation/finder";
import { proofAfter, type ProofView } from "../../derivation/proof-view";
import type { DerivationTarget } from "../../derivation/target";
import { readKnowledgeBase } from "../../../logic/knowledge-base/read";
import { finish } from "../../../logic/task";
import { prepare, type RunOptions } from "../../../logic/top-down/testing/run";
import { baseProofOf } from "../base-proof";
import { baseProofAfter } from "../base-view";
import { interpreterOf } from "../interpreter";
import { lift } from "../lift";
import { lower, type Translation } from "../lower";

/** A shipped interpreter. */
export function shipped(id: string, form: "arrow" | "clause" = "arrow") {
  return KNOWN.find((interpreter) => interpreter.id === id && interpreter.form === form)!;
}

function moved(result: Translation) {
  if (result.kind === "refused") throw new Error(result.reason);
  return result;
}

/** Lifts a text and a query, or throws the reason why not. */
export function lifted(text: string, query: string, interpreter = shipped("vanilla")) {
  return moved(finish(lift(finish(readKnowledgeBase(text)), query, interpreter, KNOWN)));
}

/** Lowers a text and a query, or throws the reason why not. */
export function lowered({ text, query }: { text: string; query: string }) {
  return moved(finish(lower(finish(readKnowledgeBase(text)), query, KNOWN)));
}

const MARKS = { proved: "", resolved: "", open: "?", waiting: "?", stuck: "!", word: "" };

/** A tree on one line, as `a[b? c!]`: b is open and c is stuck. */
function drawn({ atoms }: ProofView, parent?: number): string {
  const draw = ({ id, label, state }: ProofView["atoms"][number]) => {
    const below = drawn({ atoms, size: 0, current: undefined }, id);
    return label + MARKS[state] + (below && `[${below}]`);
  };
  return atoms
    .filter((atom) => atom.parent === parent)
    .map(draw)
    .join(" ");
}

/** One derivation, with its own proof tree and that of its base level. */
export function levels(
  text: string,
  queryText: string,
  target: DerivationTarget = {},
  options: RunOptions = {},
) {
  const { knowledgeBase, program, query, settings, search, limits, display } = prepare(
    text,
    queryText,
    options,
  );
  const found = finish(new DerivationFinder(program, query, settings, search, false).find(target, limits));
  const base = finish(baseProofOf(found, finish(interpreterOf(knowledgeBase))));
  const length = found.nodes.length - 1;
  const view = (step = length, most = Infinity) => finish(baseProofAfter(found, base!, step, display, most));
  return {
    base,
    length,
    view,
    baseTree: (step = length) => drawn(view(step)),
    ownTree: () => drawn(finish(proofAfter(found, length, display, Infinity))),
  };
}

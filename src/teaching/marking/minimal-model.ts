import { GroundInstances } from "../../logic/bottom-up/ground-instances";
import { startModel, type Model } from "../../logic/bottom-up/model";
import { STEPS_PER_ATOM } from "../../logic/bottom-up/model-limits";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import type { Atom } from "../../logic/terms/term";

/** Far more atoms than anyone would be asked to list. */
const MAX_ATOMS = 5_000;

/** A finished minimal model, and its ground atoms in the order in which they were derived. */
export interface MinimalModel {
  readonly model: Model;
  readonly atoms: readonly Atom[];
}

/** The minimal model of a knowledge base, or a sentence that says why it cannot be had. */
export function* minimalModelOf(knowledgeBase: KnowledgeBase): Task<MinimalModel | string> {
  const model = yield* startModel(knowledgeBase);
  const ending = yield* model.run({
    atoms: MAX_ATOMS,
    rounds: MAX_ATOMS,
    steps: 20 * MAX_ATOMS * STEPS_PER_ATOM,
  });
  const error = model.diagnostics.find(({ severity }) => severity === "error");
  if (error) return `The minimal model cannot be built. ${error.message}`;
  const ground = ending === "fixed-point" ? new GroundInstances(model) : undefined;
  if (!ground || !(yield* ground.extend(MAX_ATOMS)))
    return `The minimal model is infinite, or has more than ${MAX_ATOMS.toLocaleString("en")} atoms.`;
  return {
    model,
    atoms: Array.from({ length: ground.table.size }, (_, number) => ground.table.atom(number)),
  };
}

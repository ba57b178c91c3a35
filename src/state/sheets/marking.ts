// Asks the worker about a question, and finds what the student has made for it in the views.
import type { Mark } from "../../teaching/marking/questions";
import type { ViewWork } from "../../teaching/marking/view-work";
import type { Kind, Question, SheetProblem } from "../../teaching/sheets/sheet";
import type * as Marking from "../../worker/services/marking";
import type * as Sheets from "../../worker/services/sheets";
import { askEngine, service } from "../engine";
import { useLinkState } from "../link-state";
import { choicesMadeByHand } from "../views/choosing";
import { instancesChosenByHand } from "../views/model";
import { keptSentences, ownInterpretation, semanticsPart, trueAtoms } from "../views/semantics";
import { typedSubstitution } from "../views/unify";

export const markingService = service<typeof Marking>("marking");
export const sheetsService = service<typeof Sheets>("sheets");

/** Asks until there is a reply. An edit in the playground drops whatever is under way. */
export async function insist<Result>(ask: () => Promise<Result | undefined>): Promise<Result> {
  for (;;) {
    const result = await ask();
    if (result !== undefined) return result;
  }
}

/** Marks an answer. A fault of Hornbook's own is reported as one of the sheet's would be. */
export function check(question: Question, work: ViewWork): Promise<Mark | SheetProblem> {
  return insist(() => askEngine(markingService, "check", { question, work })).catch(
    ({ message }: Error): SheetProblem => ({ code: "sheet", severity: "error", message }),
  );
}

/** What the student has made by hand in the view that suits a kind of question, if anything. */
export function viewWorkFor(kind: Kind): ViewWork | undefined {
  const [steps, instances] = [choicesMadeByHand(), instancesChosenByHand()];
  const [atoms, interpretation, part] = [trueAtoms.get(), ownInterpretation.get(), semanticsPart.get()];
  const [sentences, text] = [keptSentences.get(), typedSubstitution.get()];
  switch (kind) {
    case "derivation":
    case "failing-derivation":
      return steps?.length ? { kind: "derivation", choices: steps } : undefined;
    case "bottom-up":
      return instances?.length ? { kind: "bottom-up", choices: instances } : undefined;
    case "model":
    case "non-model":
    case "interpretation":
      if (interpretation && (part === "interpretation" || !atoms))
        return { kind: "interpretation", interpretation, sentences };
      return atoms ? { kind: "atoms", atoms } : undefined;
    case "mgu":
    case "substitution":
      return text.trim() === "" ? undefined : { kind: "text", text };
    default:
      return undefined;
  }
}

/** The same, kept up to date. */
export function useViewWork(kind: Kind): ViewWork | undefined {
  useLinkState();
  return viewWorkFor(kind);
}

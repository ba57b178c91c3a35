import type * as Exercise from "../../worker/services/exercise";
import { useChoosing } from "../views/choosing";
import { shownTarget } from "../views/derivation";
import { service } from "../engine";
import { useModelRequest } from "../views/model";
import { ownInterpretation, trueAtoms } from "../views/semantics";
import { typedSubstitution } from "../views/unify";

/** The service that checks a lesson's task. */
export const exerciseService = service<typeof Exercise>("exercise");

/** What the student has done in the views, for a task to be checked against. */
export function useWork(): Exercise.StudentWork {
  const { choices = null } = shownTarget.useValue();
  return {
    choices: useChoosing() ? choices : null,
    additions: useModelRequest().source.choices,
    trueAtoms: trueAtoms.useValue(),
    interpretation: ownInterpretation.useValue(),
    substitution: typedSubstitution.useValue(),
  };
}

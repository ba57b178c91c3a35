import type { AnswerGroup } from "../../teaching/derivation/answer-groups";
import { shownTarget } from "../../state/views/derivation";

/** The answer whose derivation is shown, if one is. */
export function useShownGroup(groups: readonly AnswerGroup[]): AnswerGroup | undefined {
  const { answer = 0, attempt, choices } = shownTarget.useValue();
  return choices || attempt !== undefined
    ? undefined
    : (groups.find(({ derivations }) => derivations.includes(answer)) ?? groups[0]);
}

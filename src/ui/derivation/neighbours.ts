import { useAnswers } from "../../state/views/answers";
import type { DerivationRef } from "../../teaching/derivation/target";
import type { DerivationOutline } from "../../worker/services/derivation";

/** The derivation before or after the one that is shown, in the order in which the search finds them. */
export function useNeighbours(outline: DerivationOutline | undefined): [DerivationRef?, DerivationRef?] {
  const answers = useAnswers(({ data }) => data);
  const { among, answer } = outline ?? {};
  const groups = answers?.kind === "search" ? answers.groups : [];
  const count = among?.count ?? groups.reduce((sum, { derivations }) => sum + derivations.length, 0);
  const index = among?.index ?? answer;
  if (index === undefined) return [];
  const at = (other: number) =>
    other < 0 || other >= count ? undefined : among ? { attempt: other } : { answer: other };
  return [at(index - 1), at(index + 1)];
}

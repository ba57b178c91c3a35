import { ChevronLeft, ChevronRight } from "lucide-react";
import type { DerivationRef } from "../../teaching/derivation/target";
import { useAnswers } from "../../state/views/answers";
import { pickSibling } from "../../state/views/derivation";
import type { DerivationOutline } from "../../worker/services/derivation";
import { IconButton } from "../controls/IconButton";
import styles from "./Derivation.module.css";

/** Turns to the other derivations of the same answer, or to the other failing ones. */
export function DerivationPicker({
  outline: { answer, among, end, inside },
}: {
  outline: DerivationOutline;
}) {
  const answers = useAnswers(({ data }) => data);
  const groups = answers?.kind === "search" && answer !== undefined ? answers.groups : [];
  const same = groups.find(({ derivations }) => derivations.includes(answer!))?.derivations ?? [];
  const { index, count, more } = among ?? { index: same.indexOf(answer!), count: same.length, more: false };
  if (count < 2) return null;
  const pick = (to: number): DerivationRef => (among ? { attempt: to } : { answer: same[to] });
  const failing = inside.length === 0 && end.kind === "failure" && end.failure.kind !== "cut-off";
  return (
    <span className={styles.picker}>
      <IconButton
        label="Previous derivation"
        size="small"
        disabled={index === 0}
        onClick={() => pickSibling(pick(index - 1))}
      >
        <ChevronLeft />
      </IconButton>
      <output>
        {failing ? "Failing derivation" : "Derivation"} {index + 1} of {count}
        {more && "+"}
      </output>
      <IconButton
        label="Next derivation"
        size="small"
        disabled={index === count - 1}
        onClick={() => pickSibling(pick(index + 1))}
      >
        <ChevronRight />
      </IconButton>
    </span>
  );
}

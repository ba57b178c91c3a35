import { ArrowLeft } from "lucide-react";
import { useState } from "react";
import { CHOOSABLE } from "../../lessons/interpreters";
import { LIMITS } from "../../logic/limits";
import { comparing } from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import { compared, comparedBound, HIGHEST_BOUND, metaService } from "../../state/views/meta";
import { useProblem } from "../../state/problem";
import { NoQuery } from "../derivation/NoQuery";
import { Button } from "../controls/Button";
import { Chip } from "../controls/Chip";
import { EmptyState } from "../layout/EmptyState";
import { Pane } from "../layout/Pane";
import { View } from "../layout/View";
import { SkippedNotice } from "../text/SkippedNotice";
import { ComparisonTable, titleOf } from "./ComparisonTable";
import styles from "./Meta.module.css";

/** Several searches share the time that one has elsewhere, until more is asked for. */
const AT_FIRST = { maxSteps: LIMITS.liveSteps / 10, maxAnswers: LIMITS.liveAnswers };
const AT_MOST = { maxSteps: LIMITS.liveSteps, maxAnswers: 3 * LIMITS.liveAnswers };

/** The query's base-level goal under several interpreters, side by side. */
export function CompareView() {
  const [chosen, bound, problem] = [compared.useValue(), comparedBound.useValue(), useProblem()];
  const [longerFor, setLongerFor] = useState<unknown>();
  const { data, stale, running, fault } = useEngine(metaService, "compare", {
    interpreters: CHOOSABLE.filter(({ id }) => chosen.includes(id)),
    withOwn: chosen.includes("own"),
    bound,
    limits: longerFor === problem ? AT_MOST : AT_FIRST,
  });
  const comparison = data?.kind === "compared" ? data : undefined;
  const offered = [...CHOOSABLE.map(({ id }) => id), ...(comparison?.hasOwn ? ["own"] : [])];
  const toggle = (id: string) =>
    compared.set(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  const isPaused = comparison?.runs.some(
    ({ ending }) => ending === "step-limit" || ending === "answer-limit",
  );
  const reason = fault ?? (data?.kind === "refused" ? data.reason : undefined);

  const tools = (
    <>
      {isPaused && longerFor !== problem && (
        <Button size="small" onClick={() => setLongerFor(problem)}>
          Search for longer
        </Button>
      )}
      <Button size="small" icon={<ArrowLeft />} onClick={() => comparing.set(false)}>
        Back to the derivation
      </Button>
    </>
  );
  return (
    <View>
      <SkippedNotice />
      <Pane title="Interpreters compared" tools={tools} stale={stale}>
        <fieldset className={styles.chips} aria-label="Interpreters">
          {offered.map((id) => (
            <Chip key={id} selected={chosen.includes(id)} onClick={() => toggle(id)}>
              {titleOf(id)}
            </Chip>
          ))}
        </fieldset>
        {reason ? (
          <EmptyState title="This cannot be given to an interpreter">{reason}</EmptyState>
        ) : !comparison ? (
          <NoQuery loading={running} />
        ) : comparison.runs.length === 0 ? (
          <EmptyState title="Choose an interpreter">Each one that you choose above gets a column.</EmptyState>
        ) : (
          <>
            <ComparisonTable comparison={comparison} />
            <p className={styles.summary}>
              An interpreter with more clauses can prove the same or more. One with more conditions in its
              clauses can prove the same or less.
            </p>
          </>
        )}
      </Pane>
      {chosen.includes("bounded") && comparison && (
        <label className={styles.bound}>
          Depth bound
          <input
            type="range"
            min={0}
            max={HIGHEST_BOUND}
            value={bound}
            onChange={(event) => comparedBound.set(event.target.valueAsNumber)}
          />
          <span aria-hidden>D = {bound}</span>
        </label>
      )}
    </View>
  );
}

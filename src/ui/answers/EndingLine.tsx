import { useEffect, useState } from "react";
import type { Diagnostic } from "../../logic/diagnostic";
import { keepGoing, stopSearch, useSearchBudget } from "../../state/views/answers";
import { closeTool } from "../../state/views/debugging";
import { openDerivation } from "../../state/views/derivation";
import { goTo } from "../../state/views/highlights";
import { setSettings, useProblem } from "../../state/problem";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import styles from "./Answers.module.css";
import { endingSentence, type SearchSoFar } from "./ending-sentence";

/** A search that ends within this time shows no Stop button, which would only flash. */
const BRIEF_MS = 250;

/** How the search stands, with the way to stop it or let it go on. */
export function EndingLine({ search, running }: { search: SearchSoFar; running: boolean }) {
  const { stopped } = useSearchBudget();
  const bound = useProblem(({ settings }) => settings.depth);
  const long = useIsSlow(running);
  const paused = search.ending?.kind === "step-limit" || search.ending?.kind === "answer-limit";
  const stoppable = long || !search.ending;
  return (
    <>
      <output className={styles.ending} aria-busy={running}>
        {endingSentence(search, stopped, bound)}
      </output>
      {/* One button for both, so that the keyboard's focus stays on it. */}
      {(stoppable || paused) && (
        <Button size="small" onClick={stoppable ? stopSearch : keepGoing}>
          {stoppable ? "Stop" : "Keep going"}
        </Button>
      )}
      {search.usedSeed && (
        <Button size="small" title="Run again with other random numbers" onClick={newSeed}>
          New seed
        </Button>
      )}
      {search.ending?.kind === "depth-bound" && (
        <Button size="small" onClick={showCutOff}>
          Show where
        </Button>
      )}
    </>
  );
}

function newSeed(): void {
  setSettings({ seed: 1 + Math.floor(Math.random() * 999_999) });
}

function showCutOff(): void {
  closeTool();
  openDerivation({ attempt: 0 });
}

function useIsSlow(running: boolean): boolean {
  const [lasting, setLasting] = useState(false);
  useEffect(() => {
    if (!running) return undefined;
    const timer = setTimeout(() => setLasting(true), BRIEF_MS);
    return () => {
      clearTimeout(timer);
      setLasting(false);
    };
  }, [running]);
  return running && lasting;
}

const [strategy, select] = ["depth-first", "leftmost"] as const;

/** An error that ended the search, with the way to its goal. */
export function SearchError({ diagnostic }: { diagnostic: Diagnostic }) {
  const reordered = useProblem(
    ({ settings }) => settings.strategy !== strategy || settings.select !== select,
  );
  const actions = (
    <>
      {diagnostic.source === "knowledge-base" && (
        <Button size="small" onClick={() => goTo(diagnostic.span)}>
          Show the line
        </Button>
      )}
      {reordered && (
        <Button size="small" onClick={() => setSettings({ strategy, select })}>
          Search depth first from the left
        </Button>
      )}
    </>
  );
  return (
    <Notice tone="error" actions={actions}>
      {diagnostic.message}
    </Notice>
  );
}

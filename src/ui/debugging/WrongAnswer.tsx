import { withUndo } from "../../state/documents/undo";
import type { Premise, Suspect } from "../../teaching/debugging/wrong-answer";
import { useSearchBudget, useAnswers } from "../../state/views/answers";
import { wrongAnswer, setVerdict, verdicts } from "../../state/views/debugging";
import { shownTarget } from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import { useClauseInUse } from "../../state/views/highlights";
import { useShownGroup } from "../answers/shown-group";
import { ClauseLink } from "../text/ClauseLink";
import { Button } from "../controls/Button";
import { Card } from "../layout/Card";
import { EmptyState } from "../layout/EmptyState";
import { Select } from "../controls/Select";
import { TermText } from "../text/TermText";
import styles from "./Debugging.module.css";
import { Finding } from "./Finding";
import { GoalMark } from "./GoalMark";
import { wrongAnswerService } from "./services";
import { ToolLayout } from "./ToolLayout";

/** Finds the clause to blame for an answer, by asking which atoms are true in the intended interpretation. */
export function WrongAnswer() {
  const { data: answers, running } = useAnswers();
  const { groups = [], ending } = answers?.kind === "search" ? answers : {};
  const [accused, shown, said] = [wrongAnswer.useValue(), useShownGroup(groups), verdicts.useValue()];
  const group = [shown, ...groups].find((one) => one && (accused === null || one.instance === accused));
  const picked = shownTarget.useValue().answer;
  const answer = group?.derivations.find((number) => number === picked) ?? group?.derivations[0];
  const { limits } = useSearchBudget();
  const params = answer === undefined ? null : { answer, limits, verdicts: said };
  const live = useEngine(wrongAnswerService, "bugSearch", params);
  const bugSearch = (group ?? running) && typeof live.data !== "string" ? live.data : undefined;
  useClauseInUse(bugSearch?.suspects.at(-1)?.proved?.place);

  if (typeof live.data === "string")
    return <EmptyState title="This answer cannot be debugged.">{live.data}</EmptyState>;
  if (!group && !running)
    return (
      <EmptyState
        title={
          accused === null ? (
            "There is no answer to debug."
          ) : (
            <NoLongerAnAnswer instance={accused} certain={ending?.kind === "exhausted"} />
          )
        }
      >
        {accused !== null && "Your replies are remembered for the next wrong answer."}
      </EmptyState>
    );
  return (
    <ToolLayout
      live={{ ...live, running: running || live.running }}
      follow={bugSearch && `${bugSearch.suspects.length} ${bugSearch.finding.kind}`}
      footer={bugSearch && <Finding bugSearch={bugSearch} />}
    >
      <ol className={styles.cards}>
        {bugSearch?.suspects.map(
          (suspect, i, all) =>
            // A query of one atom says nothing that the next step does not.
            (i > 0 || all.length === 1 || suspect.premises.length > 1) && (
              <li key={i}>
                <SuspectCard suspect={suspect} />
              </li>
            ),
        )}
      </ol>
      {said.length > 0 && (
        <details className={styles.remembered}>
          <summary>What you have said ({said.length})</summary>
          <ul className={styles.premises}>
            {said.map(([key, verdict]) => (
              <PremiseRow key={key} premise={{ key, text: key, verdict, kind: "clause" }} />
            ))}
          </ul>
          <Button size="small" onClick={() => withUndo(() => verdicts.set([]))}>
            Forget these replies
          </Button>
        </details>
      )}
    </ToolLayout>
  );
}

function NoLongerAnAnswer({ instance, certain }: { instance: string; certain: boolean }) {
  return (
    <>
      <TermText text={instance} /> is {certain ? "no longer an answer" : "not among the answers found"}.
    </>
  );
}

function SuspectCard({ suspect: { proved, premises } }: { suspect: Suspect }) {
  return (
    <Card className={styles.card}>
      {proved ? (
        <>
          <h3>
            You say that <TermText text={proved.atom} className={styles.atom} /> is false. It was proved by{" "}
            <ClauseLink place={proved.place} />
          </h3>
          <TermText text={proved.clause} className={styles.clause} />
        </>
      ) : (
        <h3>The answer says that</h3>
      )}
      {premises.length > 0 && (
        <ul className={styles.premises}>
          {premises.map((premise, i) => (
            <PremiseRow key={i} premise={premise} />
          ))}
        </ul>
      )}
    </Card>
  );
}

const OPTIONS = [
  { value: "true", label: "true" },
  { value: "false", label: "false" },
  { value: "undefined", label: "not said" },
];

function PremiseRow({ premise }: { premise: Pick<Premise, "key" | "text" | "verdict" | "kind"> }) {
  const { key, text, verdict, kind } = premise;
  const state = verdict === undefined ? "unsettled" : verdict ? "holds" : "fails";
  return (
    <li>
      <GoalMark state={state} label={verdict === undefined ? "not said" : String(verdict)} />
      <TermText text={text} className={styles.atom} />
      {kind === "built-in" ? (
        <span className={styles.remark}>built in</span>
      ) : (
        <Select
          label={`Truth of ${text}`}
          size="small"
          value={String(verdict)}
          options={OPTIONS}
          onChange={(value) => setVerdict(key, value === "undefined" ? undefined : value === "true")}
        />
      )}
    </li>
  );
}

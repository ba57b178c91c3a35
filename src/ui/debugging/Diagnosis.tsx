import { useState, type ReactNode } from "react";
import { counted } from "../../logic/counted";
import type { Explanation } from "../../teaching/diagnosis/diagnosis";
import { useAnswers } from "../../state/views/answers";
import { closeTool } from "../../state/views/debugging";
import { openDerivation } from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import { setQuery } from "../../state/problem";
import type { EndingText } from "../../worker/endings";
import type { Diagnosis as Found, AssumableSets } from "../../worker/services/debugging/diagnosis";
import { Question } from "../answers/Question";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { Prose } from "../text/Prose";
import { Stale } from "../layout/Stale";
import { TermText } from "../text/TermText";
import styles from "./Debugging.module.css";
import { diagnosisService } from "./services";
import { ToolLayout } from "./ToolLayout";

const AT_A_TIME = 24;

/** The minimal conflicts, the minimal diagnoses, and the query's minimal explanations. */
export function Diagnosis() {
  const live = useEngine(diagnosisService, "diagnosis", {});
  const explained = useEngine(diagnosisService, "explanations", {});
  const isAsking = useAnswers(({ data }) => data?.kind === "search" && data.ending?.kind === "question");
  const found = live.data === "unconstrained" ? undefined : live.data;
  const ending = found?.conflicts.ending;
  return (
    <ToolLayout
      live={{ ...live, fault: live.fault ?? explained.fault }}
      footer={ending?.kind === "question" && !isAsking && <Question question={ending} />}
    >
      <div className={styles.lists}>
        {found && <Conflicts listing={found.conflicts} />}
        {found && <Diagnoses {...found} />}
        <Stale stale={explained.stale} className={styles.wide}>
          {explained.data && <Explanations listing={explained.data} />}
        </Stale>
      </div>
      {!found && (
        <Remark text="Conflicts and diagnoses need an integrity constraint, such as `false ← dark(L) ∧ lit(L).`" />
      )}
    </ToolLayout>
  );
}

function Conflicts({ listing: { found, ending } }: { listing: AssumableSets }) {
  return (
    <List
      title="Minimal conflicts"
      meaning={
        <>
          <GlossaryTerm term="assumable">Assumables</GlossaryTerm> that cannot all be true.
        </>
      }
      complete={ending.kind === "exhausted"}
      items={found.map((conflict, i) => (
        <Assumed key={i} explanation={conflict} query="false" />
      ))}
    >
      {found.length === 0 && ending.kind === "exhausted" && <Remark text="None: `false` has no proof." />}
      <WhyIncomplete ending={ending} />
    </List>
  );
}

function Diagnoses({ conflicts, diagnoses: { found, complete } }: Found) {
  const isSettled = conflicts.ending.kind === "exhausted";
  const isExact = conflicts.found.every(({ general, pending }) => !general && pending.length === 0);
  const sets = isSettled || conflicts.found.length > 0 ? found : [];
  return (
    <List
      title="Minimal diagnoses"
      meaning="If these are false, the rest can all be true."
      complete={complete && isSettled}
      items={sets.map((atoms, i) => (
        <TermText key={i} text={setOf(atoms)} />
      ))}
    >
      {found.length === 0 && complete && <Remark text="None: `false` follows with no assumption at all." />}
      {isSettled && conflicts.found.length === 0 && (
        <Remark text="There is no conflict, so every assumable can be true." />
      )}
      {!isSettled && <Notice tone="warning">These cover only the conflicts found so far.</Notice>}
      {!complete && <Notice tone="warning">There are too many to list. Some others may be smaller.</Notice>}
      {!isExact && (
        <Notice tone="warning">
          A conflict has a variable. It stands for all of its instances, but counts here as one.
        </Notice>
      )}
    </List>
  );
}

function Explanations({ listing }: { listing: AssumableSets | "no-query" }) {
  const { found = [], ending } = listing === "no-query" ? {} : listing;
  return (
    <List
      title="Minimal explanations"
      meaning="Assumables that prove the query, and do not conflict."
      complete={ending && ending.kind === "exhausted"}
      items={found.map((explanation, i) => (
        <span key={i}>
          <TermText text={explanation.instance} /> <span className={styles.remark}>assuming</span>{" "}
          <Assumed explanation={explanation} />
        </span>
      ))}
    >
      {!ending && <Remark text="Type an observation into the query box to see what would explain it." />}
      {found.length === 0 && ending?.kind === "exhausted" && <Remark text="Nothing explains the query." />}
      {ending && <WhyIncomplete ending={ending} />}
    </List>
  );
}

const setOf = (atoms: readonly string[]) => `{${atoms.join(", ")}}`;

/** A set of assumptions, with the way to the derivation that makes them. */
function Assumed({ explanation, query }: { explanation: Explanation; query?: string }) {
  const { assumed, pending, choices, instance } = explanation;
  const show = () => {
    closeTool();
    if (query) setQuery(query);
    openDerivation({ choices });
  };
  return (
    <>
      <TermText text={setOf(assumed)} />
      {pending.length > 0 && <Prose text={` if \`${pending.join(", ")}\``} />}{" "}
      {choices && (
        <Button
          variant="link"
          className={styles.aside}
          aria-label={`Show the proof of ${instance} from ${setOf(assumed)}`}
          onClick={show}
        >
          Show the proof
        </Button>
      )}
    </>
  );
}

const STOPS = {
  "step-limit": "The search reached its limit on steps.",
  "answer-limit": "The search reached its limit on derivations.",
  halted: "The program stopped itself with halt.",
  "depth-bound": "The depth bound cut the search off.",
  question: "The search is waiting for your reply.",
};

/** Says why a list may be incomplete. */
function WhyIncomplete({ ending }: { ending: EndingText }) {
  if (ending.kind === "exhausted") return null;
  return (
    <Notice tone="warning">
      {ending.kind === "error" ? ending.diagnostic.message : STOPS[ending.kind]} There may be others, and
      smaller ones.
    </Notice>
  );
}

function Remark({ text }: { text: string }) {
  return (
    <p>
      <Prose text={text} />
    </p>
  );
}

interface ListProps {
  title: string;
  meaning: ReactNode;
  /** Undefined if nothing has been looked for. */
  complete: boolean | undefined;
  items: readonly ReactNode[];
  children: ReactNode;
}

function List({ title, meaning, complete, items, children }: ListProps) {
  const [most, setMost] = useState(AT_A_TIME);
  return (
    <section className={styles.list} aria-label={title}>
      <h3>
        {title}
        {complete !== undefined && `: ${items.length.toLocaleString("en")}${complete ? "" : " so far"}`}
      </h3>
      <p className={styles.remark}>{meaning}</p>
      {children}
      <ul className={styles.sets}>
        {items.slice(0, most).map((item, i) => (
          <li key={i}>{item}</li>
        ))}
      </ul>
      {items.length > most && (
        <Button size="small" onClick={() => setMost(most + 10 * AT_A_TIME)}>
          Show more of the {counted(items.length, "set")}
        </Button>
      )}
    </section>
  );
}

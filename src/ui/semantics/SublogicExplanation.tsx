import type { Sublogic } from "../../logic/knowledge-base/sublogic";
import { service, useEngine } from "../../state/engine";
import type * as Service from "../../worker/services/sublogic";
import { TermText } from "../text/TermText";
import { LineLink, pointing, useEndOfPointing } from "./LineLink";
import styles from "./SublogicExplanation.module.css";

const sublogics = service<typeof Service>("sublogic");

/** From the largest to the smallest. Each holds the next. */
const LADDER: readonly { sublogic: Sublogic; name: string; meaning: string }[] = [
  { sublogic: "extended", name: "Extended", meaning: "adds negation, disjunction, cut or built-ins" },
  { sublogic: "horn", name: "Horn clauses", meaning: "definite clauses and integrity constraints" },
  { sublogic: "definite", name: "Definite clauses", meaning: "facts and rules, with function symbols" },
  { sublogic: "datalog", name: "Datalog", meaning: "no function symbols" },
  { sublogic: "propositional-definite", name: "Propositional definite", meaning: "no variables either" },
  { sublogic: "propositional-database", name: "Propositional database", meaning: "no rules either" },
];

/** Where the knowledge base stands among the sublogics, and which clause keeps it out of the next smaller. */
export function SublogicExplanation() {
  const { data, fault } = useEngine(sublogics, "explained", undefined);
  useEndOfPointing();
  const rung = LADDER.findIndex(({ sublogic }) => sublogic === data?.sublogic);
  const witness = data?.witness;
  return (
    <div className={styles.explanation}>
      <ol className={styles.ladder} aria-label="Sublogics, from the largest to the smallest">
        {LADDER.map(({ name, meaning }, index) => (
          <li key={name} aria-current={index === rung || undefined}>
            <b>{name}</b> <span>{meaning}</span>
          </li>
        ))}
      </ol>
      {witness && (
        <p {...pointing(witness.span)}>
          The clause on <LineLink {...witness} /> {witness.reason}, which keeps this knowledge base out of{" "}
          <b>{LADDER[rung + 1]?.name}</b>:
          <TermText text={witness.text} className={styles.clause} />
        </p>
      )}
      {data && !witness && <p>There are only ground facts here, and no sublogic is smaller than that.</p>}
      {fault && <p role="alert">{fault}</p>}
      <p className={styles.aside}>
        Horn clauses lie inside clausal form, and that inside first-order predicate calculus. Those, and 2-CNF
        and 3-CNF, allow a disjunction as a conclusion, which Hornbook does not.
      </p>
    </div>
  );
}

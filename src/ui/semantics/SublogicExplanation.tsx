import type { Sublogic } from "../../logic/knowledge-base/sublogic";
import { service, useEngine } from "../../state/engine";
import type * as Service from "../../worker/services/semantics/sublogic";
import { TermText } from "../text/TermText";
import { LineLink, lineHighlighter, useClearHighlight } from "./LineLink";
import styles from "./SublogicExplanation.module.css";

const sublogics = service<typeof Service>("semantics/sublogic");

/** From the largest to the smallest. Each holds the next. */
const KINDS: readonly { sublogic: Sublogic; name: string; meaning: string }[] = [
  {
    sublogic: "extended",
    name: "Extended logic",
    meaning: "adds negation, disjunction, cut or built-ins",
  },
  { sublogic: "horn", name: "Horn clauses", meaning: "definite clauses, and rules whose head is false" },
  { sublogic: "definite", name: "Definite clauses", meaning: "facts and rules, with function symbols" },
  { sublogic: "datalog", name: "Datalog", meaning: "no function symbols, such as the f in p(f(a))" },
  {
    sublogic: "propositional-definite",
    name: "No variables",
    meaning: "the course’s propositional definite clauses",
  },
  {
    sublogic: "propositional-database",
    name: "Only facts",
    meaning: "no rules either: the course’s propositional database",
  },
];

/** Where the knowledge base stands among the sublogics, and which clause keeps it out of the next smaller. */
export function SublogicExplanation() {
  const { data, fault } = useEngine(sublogics, "explained", undefined);
  useClearHighlight();
  const current = KINDS.findIndex(({ sublogic }) => sublogic === data?.sublogic);
  const witness = data?.witness;
  return (
    <div className={styles.explanation}>
      <p>Each kind of logic contains those below it.</p>
      <ol className={styles.kinds} aria-label="Kinds of logic, from the largest to the smallest">
        {KINDS.map(({ name, meaning }, index) => (
          <li key={name} aria-current={index === current || undefined}>
            <b>{name}</b> <span>{meaning}</span>
          </li>
        ))}
      </ol>
      {witness && (
        <p {...lineHighlighter(witness.span)}>
          The clause on <LineLink {...witness} /> {witness.reason}, so this knowledge base is not in the next
          kind, <b>{KINDS[current + 1]?.name}</b>:
          <TermText text={witness.text} className={styles.clause} />
        </p>
      )}
      {data && !witness && <p>There are only facts without variables here. No kind is smaller than that.</p>}
      {fault && <p role="alert">{fault}</p>}
      <p className={styles.aside}>
        Larger kinds, such as first-order logic, can conclude “a or b”. Hornbook cannot.
      </p>
    </div>
  );
}

import { counted } from "../../../logic/counted";
import type { ConsequenceComparison, DerivedCounts } from "../../../logic/semantics/comparison";
import { GlossaryTerm } from "../../text/GlossaryTerm";
import { TermText } from "../../text/TermText";
import shared from "../semantics.module.css";
import styles from "./Consequence.module.css";

interface Verdict {
  readonly heading: string;
  /** Undefined while it is not known. */
  readonly holds: boolean | undefined;
  readonly reason: string;
}

/** The glossary's term for each verdict. */
const TERMS = ["model", "top down", "bottom up"] as const;

const UNFINISHED = {
  running: "Still searching.",
  stopped: "It reached its limit without ending.",
  "depth-bound": "The depth bound cut it off.",
};

function byModels({ entailed, isGround, models }: ConsequenceComparison): Verdict {
  const all =
    models === undefined
      ? "every model"
      : models === 1
        ? "the only model"
        : `all ${counted(models, "model")}`;
  const reason = isGround
    ? entailed > 0
      ? `True in ${all}.`
      : "False in some model."
    : `${entailed === 0 ? "No instance" : counted(entailed, "instance")} true in ${all}.`;
  return { heading: "By the models", holds: entailed > 0, reason };
}

function byProof(
  heading: string,
  { ending, derived }: DerivedCounts,
  isGround: boolean,
  failure: string,
): Verdict {
  const unfinished = ending === "finished" ? "" : UNFINISHED[ending];
  if (derived === 0) return { heading, holds: unfinished ? undefined : false, reason: unfinished || failure };
  const reason = isGround ? "Derived." : `${counted(derived, "instance")} derived. ${unfinished}`;
  return { heading, holds: true, reason };
}

function verdictsOf(comparison: ConsequenceComparison): Verdict[] {
  const { topDown, bottomUp, isGround } = comparison;
  return [
    byModels(comparison),
    byProof("Top down", topDown, isGround, "Every derivation fails."),
    byProof("Bottom up", bottomUp, isGround, "It is never added."),
  ];
}

/** The instances of the query as a figure to export. */
export function figureOf(comparison: ConsequenceComparison) {
  const { query, instances } = comparison;
  const word = (holds: boolean | undefined) => (holds === undefined ? "not known" : holds ? "yes" : "no");
  const rows = instances.rows.map(({ text, follows, topDown, bottomUp }) => [
    text,
    word(follows),
    topDown ? "yes" : "not found",
    bottomUp ? "yes" : "not found",
  ]);
  return {
    columns: ["g", "KB ⊨ g", "KB ⊢ g, top down", "KB ⊢ g, bottom up"],
    rows: rows.length > 0 ? rows : [[query, ...verdictsOf(comparison).map(({ holds }) => word(holds))]],
    note:
      rows.length < instances.count
        ? `${rows.length} of ${counted(instances.count, "instance")}.`
        : undefined,
  };
}

/** The verdict of the models and of each proof procedure, side by side, and under them the query's instances. */
export function Verdicts({ comparison }: { comparison: ConsequenceComparison }) {
  const { query, isGround, instances, topDown } = comparison;
  const verdicts = verdictsOf(comparison);
  const more = instances.count - instances.rows.length;
  return (
    <>
      <p className={styles.query}>
        <i>g</i> is {!isGround && "an instance of "}
        <TermText text={query} className={shared.term} />
      </p>
      <div className={styles.verdicts}>
        {verdicts.map(({ heading, holds, reason }, index) => (
          <section key={heading} aria-label={heading}>
            <h3 className={shared.note}>
              <GlossaryTerm term={TERMS[index]!}>{heading}</GlossaryTerm>
            </h3>
            <div className={holds ? shared.yes : holds === false ? shared.no : shared.muted}>
              <span className={styles.turnstile}>
                <i>KB</i>{" "}
                <GlossaryTerm term={index === 0 ? "⊨" : "⊢"}>
                  {index === 0 ? (holds ? "⊨" : "⊭") : holds === false ? "⊬" : "⊢"}
                </GlossaryTerm>{" "}
                <i>g</i>
                {holds === undefined && " ?"}
              </span>
            </div>
            <div className={styles.reason}>{reason}</div>
          </section>
        ))}
      </div>
      {!isGround && instances.count > 0 && (
        <table className={styles.instances} aria-label="Instances of the query">
          <thead>
            <tr>
              {["Instance", "Follows", "Top down", "Bottom up"].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {instances.rows.map((instance, index) => (
              <tr key={index}>
                <td>
                  <TermText text={instance.text} className={shared.term} />
                </td>
                <VerdictSign holds={instance.follows} otherwise="no" />
                <VerdictSign
                  holds={instance.topDown}
                  otherwise={topDown.ending === "running" ? "not yet" : "not found"}
                />
                <VerdictSign holds={instance.bottomUp} otherwise="not found" />
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {more > 0 && <p className={shared.note}>And {more.toLocaleString("en")} more.</p>}
    </>
  );
}

function VerdictSign({ holds, otherwise }: { holds: boolean; otherwise: string }) {
  return <td className={holds ? shared.yes : shared.muted}>{holds ? "✓ yes" : otherwise}</td>;
}

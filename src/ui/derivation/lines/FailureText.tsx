import type { Clash, Failure } from "../../../logic/top-down/replay/failure";
import { ClauseLink } from "../../text/ClauseLink";
import { GlossaryTerm } from "../../text/GlossaryTerm";
import { TermText } from "../../text/TermText";
import styles from "../Derivation.module.css";

/** Why an atom has no clause that it can be resolved with. */
export function FailureText({ atom, failure }: { atom: string; failure: Failure }) {
  const term = <TermText text={atom} />;
  switch (failure.kind) {
    case "no-clause":
      return (
        <>
          The knowledge base has no clause for{" "}
          {failure.predicate.endsWith("/0") ? (
            term
          ) : (
            <GlossaryTerm term="predicate">
              <TermText text={failure.predicate} />
            </GlossaryTerm>
          )}
          .
        </>
      );
    case "built-in":
      return <>{term} is false.</>;
    case "inner-search":
      return <>{term} fails, because of what its inner search found.</>;
    case "reply":
      return <>You said that {term} is false.</>;
    case "cut-off":
      return <>{term} lies below the depth bound, so it was not tried. It may still be true.</>;
    case "thrown":
      return (
        <>
          The ball <TermText text={failure.ball} /> is caught{" "}
          {failure.catcher ? (
            <>
              by <TermText text={failure.catcher} />
            </>
          ) : (
            "outside this inner search"
          )}
          .
        </>
      );
    case "unreached":
      return (
        <>The search never comes to {term}. What it would do depends on the database, so it is not shown.</>
      );
    case "no-unifier":
    case "occurs-check": {
      const others = failure.clauses - failure.clashes.length;
      return (
        <>
          No clause has a head that unifies with {term}.
          <ul className={styles.clashes}>
            {failure.clashes.map((clash, i) => (
              <li key={i}>
                {clash.place ? <ClauseLink place={clash.place} /> : "asserted"} <TermText text={clash.head} />
                : <ClashText clash={clash} />
              </li>
            ))}
            {others > 0 && <li>and {others.toLocaleString("en")} more.</li>}
          </ul>
        </>
      );
    }
  }
}

/** The two parts that keep an atom and a head from unifying. */
export function ClashText({ clash: { left, right, occurs } }: { clash: Clash }) {
  return (
    <>
      <TermText text={left} /> {occurs ? "occurs in" : "is not"} <TermText text={right} />
      {occurs && " (the occurs check)"}
    </>
  );
}

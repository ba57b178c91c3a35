import type { ReactNode } from "react";
import { counted } from "../../../logic/counted";
import { LIMITS } from "../../../logic/limits";
import type { EndText } from "../../../teaching/derivation/rows";
import type { DerivationOutline } from "../../../worker/services/derivation";
import { Button } from "../../controls/Button";
import { TermText } from "../../text/TermText";
import styles from "../Derivation.module.css";
import { FailureText } from "./FailureText";

interface DerivationEndProps {
  end: EndText;
  abridged?: DerivationOutline["abridged"];
  onInnerSearch?: () => void;
}

const FAILURE_TITLES: Partial<Record<Extract<EndText, { kind: "failure" }>["failure"]["kind"], string>> = {
  "cut-off": "This derivation is cut off.",
  thrown: "This derivation ends in a throw.",
  unreached: "This derivation is not tried.",
};

/** What the last answer clause of a derivation means. */
export function DerivationEnd({ end, abridged, onInnerSearch }: DerivationEndProps) {
  switch (end.kind) {
    case "answer":
      return (
        <span className={styles.answer}>
          ✓ This is an answer
          {end.assumed.length > 0 && (
            <>
              , assuming <TermText text={end.assumed.join(", ")} />
            </>
          )}
        </span>
      );
    case "inconsistent":
      return (
        <Ending failed title="This derivation explains nothing.">
          It assumes <TermText text={end.assumed.join(", ")} />, from which <TermText text="false" /> follows.
        </Ending>
      );
    case "unfinished":
      return (
        <Ending title={abridged && "Only the beginning is shown."}>
          {abridged === "too-long"
            ? `The derivation reaches its answer, but has more than the ${counted(LIMITS.treeNodes, "step")} that can be kept.`
            : "The derivation goes on from here."}
        </Ending>
      );
    case "question":
      return (
        <Ending>
          The derivation waits here for your {end.wantsInput ? "input to" : "reply on"}{" "}
          <TermText text={end.atom} />.
        </Ending>
      );
    case "halted":
      return <Ending>The program stops itself here, with halt.</Ending>;
    case "error":
      return (
        <Ending failed title="The derivation stops at an error.">
          {end.message}
        </Ending>
      );
    case "failure":
      return (
        <Ending failed title={FAILURE_TITLES[end.failure.kind] ?? "This derivation fails."}>
          <FailureText atom={end.atom} failure={end.failure} />{" "}
          {end.hasInnerSearch && onInnerSearch && (
            <Button variant="link" onClick={onInnerSearch}>
              Open the inner search
            </Button>
          )}
        </Ending>
      );
  }
}

function Ending({ title, failed, children }: { title?: string; failed?: boolean; children: ReactNode }) {
  return (
    <div className={styles.sentence}>
      {title && <b className={failed ? styles.failed : undefined}>{title} </b>}
      {children}
    </div>
  );
}

import { counted } from "../../logic/counted";
import type { EndText } from "../../teaching/derivation/rows";
import { LIMITS } from "../../logic/limits";
import type { DerivationOutline } from "../../worker/services/derivation";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { TermText } from "../text/TermText";
import { FailureText } from "./FailureText";

interface DerivationEndProps {
  end: EndText;
  abridged?: DerivationOutline["abridged"];
  onInnerSearch?: () => void;
}

/** What the last answer clause of a derivation means. */
export function DerivationEnd({ end, abridged, onInnerSearch }: DerivationEndProps) {
  switch (end.kind) {
    case "answer":
      return (
        <Notice tone="success">
          This is an answer: <TermText text={end.instance} />
          {end.assumed.length > 0 && (
            <>
              , assuming <TermText text={end.assumed.join(", ")} />
            </>
          )}
        </Notice>
      );
    case "inconsistent":
      return (
        <Notice tone="warning" title="This derivation explains nothing.">
          It assumes <TermText text={end.assumed.join(", ")} />, from which <TermText text="false" /> follows.
        </Notice>
      );
    case "unfinished":
      return (
        <Notice title={abridged && "Only the beginning is shown."}>
          {abridged === "too-long"
            ? `The derivation reaches its answer, but has more than the ${counted(LIMITS.treeNodes, "step")} that can be kept.`
            : "The derivation goes on from here."}
        </Notice>
      );
    case "question":
      return (
        <Notice>
          The derivation waits here for your reply on <TermText text={end.atom} />.
        </Notice>
      );
    case "error":
      return (
        <Notice tone="warning" title="The derivation stops at an error.">
          {end.message}
        </Notice>
      );
    case "failure":
      return (
        <Notice
          tone="warning"
          title={end.failure.kind === "cut-off" ? "This derivation is cut off." : "This derivation fails."}
          actions={
            end.hasInnerSearch &&
            onInnerSearch && (
              <Button size="small" onClick={onInnerSearch}>
                Open the inner search
              </Button>
            )
          }
        >
          <FailureText atom={end.atom} failure={end.failure} />
        </Notice>
      );
  }
}

import { useEffect, useRef } from "react";
import type { BugSearch, Premise } from "../../teaching/debugging/wrong-answer";
import { setReply } from "../../state/views/answers";
import { debugGoal, askWhyNot, setVerdict } from "../../state/views/debugging";
import { goTo } from "../../state/views/highlights";
import { focusView } from "../browser/focus";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { TermText } from "../text/TermText";
import styles from "./Debugging.module.css";

/** The next question about a wrong answer, or what is to blame for it. */
export function Finding({ bugSearch: { suspects, finding } }: { bugSearch: BugSearch }) {
  const { proved, premises } = suspects.at(-1)!;
  const replied = useRef(false);
  const reply = (key: string, isTrue: boolean) => {
    replied.current = true;
    setVerdict(key, isTrue);
  };
  // The last reply takes away the button that has the focus.
  useEffect(() => {
    if (replied.current && document.activeElement === document.body) focusView();
    replied.current = false;
  }, [finding]);
  switch (finding.kind) {
    case "question": {
      const { text, key, general } = finding.premise;
      return (
        <fieldset className={styles.asking} aria-label="Question about the intended interpretation">
          <output>
            Is <TermText text={text} /> true in the <GlossaryTerm term="intended interpretation" />
            {general && ", whatever its variables stand for"}?
          </output>
          <span className={styles.buttons}>
            <Button onClick={() => reply(key, true)}>True</Button>
            <Button onClick={() => reply(key, false)}>False</Button>
          </span>
        </fieldset>
      );
    }
    case "wrong-clause":
      return (
        <Notice
          tone="warning"
          title={`The ${premises.length > 0 ? "rule" : "fact"} on line ${proved!.place.line} is wrong.`}
          actions={
            <Button size="small" onClick={() => goTo(proved!.place)}>
              Go to the clause
            </Button>
          }
        >
          It gives <TermText text={proved!.atom} />, which is false
          {premises.length > 0 && ", from a body that is true"}.
        </Notice>
      );
    case "right-answer":
      return (
        <Notice title="No clause is to blame.">
          You said that every atom of this answer is true, or it is built in. Change a reply to go on.
        </Notice>
      );
    case "false-premise":
      return <FalsePremise premise={finding.premise} />;
  }
}

/** A false goal that no clause proved. */
function FalsePremise({ premise: { kind, text, key, inner } }: { premise: Premise }) {
  const term = <TermText text={text} />;
  const action = (name: string, act: () => void) => (
    <Button size="small" onClick={act}>
      {name}
    </Button>
  );
  const whyNot = inner !== undefined && action("Find the missing answer", () => askWhyNot(inner));
  switch (kind) {
    case "reply":
      return (
        <Notice
          tone="warning"
          title="A reply is wrong."
          actions={action("Change the reply to no", () => setReply(key, "no"))}
        >
          {term} was not proved: you replied yes when it was asked.
        </Notice>
      );
    case "assumption":
      return (
        <Notice tone="warning" title="An assumption is false.">
          The answer holds only assuming {term}, so no clause is to blame. A rule with the head{" "}
          <TermText text="false" /> can rule the assumption out.
        </Notice>
      );
    case "gathering":
      return (
        <Notice
          title="An inner search went wrong."
          actions={
            inner !== undefined && (
              <>
                {whyNot}
                {action("Find the wrong answer", () => debugGoal(inner))}
              </>
            )
          }
        >
          {term} is false, so its inner search missed an answer or gave a wrong one.
        </Notice>
      );
    default:
      return (
        <Notice title="An answer is missing." actions={whyNot}>
          {term} held only because {kind === "otherwise" ? "that condition" : "what it negates"} could not be
          proved, and you say that it should be.
        </Notice>
      );
  }
}

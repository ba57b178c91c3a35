import { use } from "react";
import { flushSync } from "react-dom";
import { askEngine } from "../../../state/engine";
import { useProblem } from "../../../state/problem";
import { insist, markingService, useViewWork } from "../../../state/sheets/marking";
import { editorText, showKnowledgeBase, usePlayground } from "../../../state/sheets/playground";
import { placeOf, showPlace } from "../../../state/sheets/scenes";
import type { Counterexample } from "../../../teaching/marking/marker";
import { takesClauses, type Question } from "../../../teaching/sheets/sheet";
import { statementsOf } from "../../../teaching/sheets/statements";
import { HiddenContext } from "../../app/hidden";
import { announce } from "../../browser/announcer";
import { Button } from "../../controls/Button";

interface ShowButtonProps {
  question: Question;
  shown: Counterexample | undefined;
  children: string;
}

/** A button that sets up the playground for a question. There is none if the sheet hides that view. */
export function ShowButton({ question, shown, children }: ShowButtonProps) {
  const hidden = use(HiddenContext);
  if (!shown || hidden.includes(shown.view)) return null;
  const given = question.knowledgeBase?.text ?? "";

  function show(button: HTMLElement) {
    flushSync(() => {
      showKnowledgeBase(given, shown!.text ?? editorText(given));
      showPlace(placeOf(shown!));
    });
    if (button.getClientRects().length === 0) document.getElementById("view")?.focus();
    announce("Shown in the playground.");
  }

  return (
    <Button size="small" onClick={({ currentTarget }) => show(currentTarget)}>
      {children}
    </Button>
  );
}

/** Opens the view in which a question can be worked, where there is one that does not give the answer away. */
export function TryButton({ question, answer }: { question: Question; answer: string }) {
  const { kind, problem, knowledgeBase } = question;
  const query = statementsOf(problem)[0]?.text.replace(/^\?-?\s*/, "") ?? "";
  const isProgram = takesClauses(kind);
  const shown = ((): Counterexample | undefined => {
    if (isProgram)
      return {
        text: kind === "edit" ? answer : `${editorText(knowledgeBase?.text ?? "")}\n${answer}`,
        query,
        view: "derivation",
      };
    if (kind.endsWith("derivation"))
      return {
        query,
        view: "derivation",
        position: { "derivation.byHand": true, "derivation.of": { choices: [] } },
      };
    if (kind === "bottom-up") return { query: "", view: "model", position: { "model.choices": [] } };
    if (kind.endsWith("model") || kind === "interpretation") {
      const hasArguments = (knowledgeBase?.text ?? "").replace(/%.*/g, "").includes("(");
      return {
        query: "",
        view: "semantics",
        options: hasArguments ? { "semantics.part": "interpretation" } : {},
      };
    }
    return undefined;
  })();
  return (
    <ShowButton question={question} shown={shown}>
      {isProgram ? "Run it" : "Work by hand"}
    </ShowButton>
  );
}

/** Puts what the student has made in the playground into the answer. It is there only while there is something. */
export function TakeButton({ question, onTake }: { question: Question; onTake: (text: string) => void }) {
  const { kind, knowledgeBase } = question;
  const given = knowledgeBase?.text ?? "";
  const work = useViewWork(kind);
  const { isAbout, isEdited } = usePlayground(given);
  const isProgram = takesClauses(kind);
  if (!isAbout || !(isProgram ? isEdited : work)) return null;

  async function take() {
    const { text } = useProblem.getState();
    const own = kind === "clauses" && text.startsWith(given) ? text.slice(given.length) : text;
    onTake(work ? await insist(() => askEngine(markingService, "answer", work)) : own.trim());
    announce("Your work is now in the answer.");
  }

  return (
    <Button size="small" onClick={() => void take()}>
      Use my work
    </Button>
  );
}

import { counted } from "../../../logic/counted";
import { showExample, withUndo } from "../../../state/documents/undo";
import { service, useEngine } from "../../../state/engine";
import { keptSentences, ownInterpretation, typedSentence } from "../../../state/views/semantics";
import type * as Service from "../../../worker/services/semantics/interpretation";
import { EmptyState } from "../../layout/EmptyState";
import { Menu } from "../../overlays/Menu";
import { Pane } from "../../layout/Pane";
import { Panes } from "../../layout/Panes";
import { ClauseTruths, ModelVerdict } from "../ClauseTruths";
import { PendingResult, OpenModel } from "../Refused";
import shared from "../semantics.module.css";
import { useRange } from "../row-range";
import { InterpretationEditor } from "./InterpretationEditor";
import { EIGHT_SENTENCES, PHONE_AND_PENCIL } from "./phone-and-pencil";
import { KeptSentences, SentenceBox } from "./Sentences";

const interpretations = service<typeof Service>("semantics/interpretation");

/** An editor for ⟨D, φ, π⟩, beside the truth of the clauses and of typed sentences in it. */
export function InterpretationPart() {
  const own = ownInterpretation.useValue();
  const sentences = [...keptSentences.useValue(), typedSentence.useValue()];
  const [range, onRange] = useRange();
  const { data, stale, fault } = useEngine(interpretations, "evaluated", {
    ...range,
    interpretation: own,
    sentences,
  });
  if (!data) return <PendingResult fault={fault} />;
  if (data.kind === "too-many-symbols")
    return (
      <EmptyState title="Too many symbols to interpret by hand" actions={<OpenModel />}>
        This editor lays out up to {data.limit} constants and {data.limit} predicate symbols. Try it on a part
        of the knowledge base.
      </EmptyState>
    );

  const interpretation = own ?? data.interpretation;
  const starts = [
    {
      label: "The minimal model",
      description: "Each constant stands for itself, and only what follows is true",
      onAction: () => showExample(() => ownInterpretation.set(null)),
    },
    {
      label: "Nothing true",
      description: "The same individuals, and no predicate is true of any",
      onAction: () => withUndo(() => ownInterpretation.set({ ...interpretation, pi: [] })),
    },
    {
      label: "Phone and pencil",
      description: "The slides' example, with eight sentences",
      onAction: () => showExample(loadExample),
    },
  ];
  return (
    <Panes>
      <Pane
        title="Interpretation ⟨D, φ, π⟩"
        tools={<Menu label="Start from" variant="quiet" size="small" items={starts} />}
      >
        <InterpretationEditor
          interpretation={interpretation}
          symbols={data}
          onChange={ownInterpretation.set}
        />
      </Pane>
      <Pane title="What is true in this interpretation" flush stale={stale}>
        <SentenceBox result={data.sentences.at(-1)} />
        <KeptSentences results={data.sentences.slice(0, -1)} />
        {data.clauses.count > 0 && (
          <>
            <div className={shared.above}>
              {data.falseClauses === 0 && data.unknownClauses > 0 ? (
                <output>
                  {counted(data.unknownClauses, "clause")} could not be evaluated. No other is false.
                </output>
              ) : (
                <ModelVerdict {...data} />
              )}
            </div>
            <ClauseTruths clauses={data.clauses} onRange={onRange} />
          </>
        )}
      </Pane>
    </Panes>
  );
}

function loadExample() {
  ownInterpretation.set(PHONE_AND_PENCIL);
  keptSentences.set(EIGHT_SENTENCES);
}

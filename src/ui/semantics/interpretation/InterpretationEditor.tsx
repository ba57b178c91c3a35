import { Plus, X } from "lucide-react";
import type { Evaluation } from "../../../logic/semantics/evaluation";
import type { Interpretation } from "../../../logic/semantics/interpretation";
import { withUndo } from "../../../state/documents/undo";
import { MAX_INDIVIDUALS, nameOfIndividual } from "../../../state/views/semantics";
import { Button } from "../../controls/Button";
import { IconButton } from "../../controls/IconButton";
import { Select } from "../../controls/Select";
import { TermText } from "../../text/TermText";
import shared from "../semantics.module.css";
import {
  denotationOf,
  tuplesOf,
  withDenotation,
  withIndividual,
  withName,
  withoutIndividual,
  withTuple,
} from "./edits";
import styles from "./Interpretation.module.css";
import { RelationEditor } from "./RelationEditor";

/** How many boxes to tick are laid out before further relations start folded. */
const OPEN_BOXES = 150;

interface EditorProps {
  interpretation: Interpretation;
  symbols: Pick<Evaluation, "constants" | "predicates">;
  onChange: (interpretation: Interpretation) => void;
}

/** Names the individuals, maps each constant to one, and ticks the tuples of each relation. */
export function InterpretationEditor({ interpretation, symbols, onChange }: EditorProps) {
  const { constants, predicates } = symbols;
  const names = interpretation.domain.map((_, individual) => nameOfIndividual(interpretation, individual));
  const options = names.map((label, individual) => ({ label, value: String(individual) }));
  const boxes = predicates.map(({ arity }) => names.length ** Math.min(arity, 2));
  const boxesUpTo = (index: number) => boxes.slice(0, index + 1).reduce((sum, count) => sum + count);
  return (
    <div className={styles.editor}>
      <fieldset>
        <legend>
          <i>D</i> <span>the individuals</span>
        </legend>
        <Domain interpretation={interpretation} onChange={onChange} />
      </fieldset>
      {constants.length > 0 && (
        <fieldset>
          <legend>
            <i>φ</i> <span>which individual each constant stands for</span>
          </legend>
          <div className={styles.denotations}>
            {constants.map((constant, index) => (
              <div key={index}>
                <TermText text={constant} className={shared.term} />
                <Select
                  label={`${constant} denotes`}
                  size="small"
                  options={options}
                  value={String(denotationOf(interpretation, constant))}
                  onChange={(value) => onChange(withDenotation(interpretation, constant, Number(value)))}
                />
              </div>
            ))}
          </div>
        </fieldset>
      )}
      <fieldset>
        <legend>
          <i>π</i> <span>for which individuals each predicate is true</span>
        </legend>
        {predicates.length === 0 && (
          <p className={shared.note}>
            No predicate symbols yet. Write a clause, or type an atom to evaluate.
          </p>
        )}
        {predicates.map((predicate, index) => (
          <RelationEditor
            key={predicate.key}
            predicate={predicate}
            names={names}
            tuples={tuplesOf(interpretation, predicate.key)}
            startsOpen={boxesUpTo(index) <= OPEN_BOXES}
            onTick={(tuple, isTrue) => onChange(withTuple(interpretation, predicate.key, tuple, isTrue))}
          />
        ))}
      </fieldset>
    </div>
  );
}

function Domain({ interpretation, onChange }: Omit<EditorProps, "symbols">) {
  const { domain } = interpretation;
  return (
    <div className={styles.domain}>
      {domain.map((name, individual) => (
        <span key={individual} className={styles.individual}>
          <input
            aria-label={`Individual ${individual + 1}`}
            value={name}
            size={Math.max(name.length, 2)}
            maxLength={40}
            onChange={(event) => onChange(withName(interpretation, individual, event.target.value))}
          />
          {domain.length > 1 && (
            <IconButton
              label={`Remove ${nameOfIndividual(interpretation, individual)}`}
              size="small"
              className={styles.remove}
              onClick={() => withUndo(() => onChange(withoutIndividual(interpretation, individual)))}
            >
              <X />
            </IconButton>
          )}
        </span>
      ))}
      {domain.length < MAX_INDIVIDUALS && (
        <Button size="small" icon={<Plus />} onClick={() => onChange(withIndividual(interpretation))}>
          Add an individual
        </Button>
      )}
    </div>
  );
}

import { Undo2 } from "lucide-react";
import { useEffect, useRef, type KeyboardEvent } from "react";
import { highlight } from "../../state/views/highlights";
import { finishFrom, keepChoices, MOST_CHOICES, setChoices } from "../../state/views/model";
import type { InstanceOptions } from "../../worker/services/model-proof";
import { announce } from "../browser/announcer";
import { Button } from "../controls/Button";
import { EmptyState } from "../layout/EmptyState";
import { Notice } from "../layout/Notice";
import { Pane } from "../layout/Pane";
import { highlightOnHover } from "../text/ClauseLink";
import { Prose } from "../text/Prose";
import { TermText } from "../text/TermText";
import styles from "./Model.module.css";
import type { ModelState } from "./use-model";

/** The clause instances whose body is in C and whose head is not. Choosing one adds its head. */
export function InstanceChooser({ model }: { model: ModelState }) {
  const { data: offer, stale } = model.options;
  const list = useRef<HTMLDivElement>(null);
  const wantsFocus = useRef(false);
  const buttons = () => [...(list.current?.querySelectorAll("button") ?? [])];

  // The chosen instance leaves the list, and the focus must not leave with it.
  useEffect(() => {
    if (wantsFocus.current && offer) list.current?.querySelector("button")?.focus();
    wantsFocus.current = false;
  }, [offer]);

  function choose({ choice, text }: InstanceOptions["instances"][number]) {
    if (stale || !offer) return;
    wantsFocus.current = true;
    highlight();
    announce(`Chose ${text}`);
    keepChoices(offer.before, choice);
  }

  function moveByArrow(event: KeyboardEvent<HTMLButtonElement>) {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const all = buttons();
    all.at((all.indexOf(event.currentTarget) + move) % all.length)?.focus();
  }

  const before = offer?.before ?? 0;
  const tools = (
    <>
      <Button
        variant="quiet"
        size="small"
        icon={<Undo2 />}
        disabled={before === 0}
        onClick={() => keepChoices(before - 1)}
      >
        Undo
      </Button>
      <Button variant="quiet" size="small" disabled={!offer || offer.none} onClick={() => finishFrom(before)}>
        Finish for me
      </Button>
    </>
  );
  return (
    <Pane title="Applicable clause instances" tools={tools} stale={stale} footer={offer && caption(offer)}>
      <div ref={list} className={styles.offer}>
        {offer?.error && (
          <Notice tone="error">
            <Prose text={offer.error} />
          </Notice>
        )}
        {offer?.instances.map((instance, i) => (
          <button
            key={i}
            type="button"
            className={styles.instance}
            disabled={before >= MOST_CHOICES}
            onClick={() => choose(instance)}
            onKeyDown={moveByArrow}
            {...highlightOnHover(instance.place)}
          >
            <TermText text={instance.text} /> <span className={styles.line}>line {instance.place.line}</span>
          </button>
        ))}
        {offer?.none && (
          <EmptyState
            title="No clause can be selected"
            actions={before > 0 && <Button onClick={() => setChoices([])}>Try another order</Button>}
          >
            Every order of choices ends at this same fixed point.
          </EmptyState>
        )}
      </div>
    </Pane>
  );
}

function caption({ none, more, waiting, before, instances, error }: InstanceOptions): string | undefined {
  if (none) return undefined;
  if (before >= MOST_CHOICES) return "That is as many choices as a link can hold. Let the machine finish.";
  if (more) return "There may be more than these. Use the filter to find others.";
  if (instances.length === 0 && !error) return "No applicable instance contains the filter’s text.";
  const negation = waiting ? " A negation waits until all that it negates has been derived." : "";
  return `Each has its body in C, and a head that is not. Choose any.${negation}`;
}

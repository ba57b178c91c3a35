import { useEffect, useEffectEvent, useRef, useState } from "react";
import { announce } from "../../browser/announcer";
import { commandOf, isClick, type TransportCommand } from "./transport-keys";

/** Something that has steps from 0 to `length`, and stands at one of them. */
export interface Playable {
  step: number;
  /** The last step known so far. */
  length: number | undefined;
  onStep: (step: number) => void;
  /** More steps may follow, so that the step after the last may be asked for. */
  growing?: boolean;
  /** What End does instead of going to `length`. */
  onEnd?: () => void;
  /** Where Back leads from step 0, and Step from the last, if anywhere. */
  onBeforeStart?: () => void;
  onPastEnd?: () => void;
  /** Replaces "Step 3 of 5". */
  position?: string;
  /** The current step in words, announced when the reader has moved. */
  description?: string;
  disabled?: boolean;
}

const PLAY_EVERY_MS = 900;

// A step's description comes from the worker a little after the move. Later changes are edits, not moves.
const DESCRIBED_WITHIN_MS = 1500;

function positionOf({ step, length, growing }: Playable): string {
  const here = `Step ${step.toLocaleString("en")}`;
  return length === undefined ? here : `${here} of ${length.toLocaleString("en")}${growing ? "+" : ""}`;
}

/** The transport's behaviour: its commands, its clock, its page-wide keys and its announcements. */
export function usePlayback(playable: Playable) {
  const { step, length, growing, onStep, onEnd, onBeforeStart, onPastEnd, description, disabled } = playable;
  const position = playable.position ?? positionOf(playable);
  const hasNext = length === undefined || growing === true || step < length;
  const [playing, setPlaying] = useState(false);
  const movedAt = useRef(-Infinity);

  function move(target: number) {
    movedAt.current = performance.now();
    if (target !== step) onStep(target);
  }

  function goTo(target: number) {
    setPlaying(false);
    move(target);
  }

  function can(command: TransportCommand): boolean {
    if (disabled) return false;
    if ((command === "back" && onBeforeStart) || (command === "step" && onPastEnd)) return true;
    if (command === "start" || command === "back") return step > 0;
    return hasNext || (command === "play" && step > 0);
  }

  function run(command: TransportCommand) {
    if (!can(command)) return;
    switch (command) {
      case "start":
        return goTo(0);
      case "back":
        return step > 0 ? goTo(step - 1) : onBeforeStart?.();
      case "step":
        return hasNext ? goTo(step + 1) : onPastEnd?.();
      case "end":
        goTo(onEnd ? step : (length ?? step));
        return onEnd?.();
      case "play":
        if (!playing) move(hasNext ? step + 1 : 0);
        return setPlaying(!playing);
    }
  }

  const tick = useEffectEvent(() => (hasNext && !disabled ? move(step + 1) : setPlaying(false)));
  useEffect(() => {
    if (!playing) return undefined;
    const clock = setInterval(tick, PLAY_EVERY_MS);
    return () => clearInterval(clock);
  }, [playing]);

  const press = useEffectEvent((event: KeyboardEvent) => {
    const command = disabled ? undefined : commandOf(event);
    // Past the ends of the steps, a clicker moves through the lesson.
    if (command === undefined || (isClick(event) && !can(command))) return;
    event.preventDefault();
    event.stopPropagation();
    run(command);
  });
  useEffect(() => {
    // A clicker's keys are taken on their way down, before the editor can scroll by them.
    const early = (event: KeyboardEvent) => isClick(event) && press(event);
    const late = (event: KeyboardEvent) => press(event);
    window.addEventListener("keydown", early, true);
    window.addEventListener("keydown", late);
    return () => {
      window.removeEventListener("keydown", early, true);
      window.removeEventListener("keydown", late);
    };
  }, []);

  useEffect(() => {
    if (performance.now() - movedAt.current > DESCRIBED_WITHIN_MS) return;
    announce(description ? `${position}. ${description}` : position);
  }, [position, description]);

  return { playing, position, can, run, goTo };
}

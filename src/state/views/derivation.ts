import {
  array,
  boolean,
  integer,
  minValue,
  nullable,
  number,
  object,
  optional,
  pipe,
  tuple,
  union,
} from "valibot";
import type { DerivationRef, DerivationTarget, InnerDerivationRef } from "../../teaching/derivation/target";
import type { DerivationRequest } from "../../worker/searches";
import type * as DerivationService from "../../worker/services/derivation";
import { service } from "../engine";
import { linkedValue, setView } from "../link-state";
import { useDisplay } from "../page/display";
import { useSearchBudget } from "./answers";

/** The service that replays derivations. */
export const derivationService = service<typeof DerivationService>("derivation");

const count = pipe(number(), integer(), minValue(0));

/** A derivation's choices, as a link holds them. */
export const choicesSchema = array(union([count, tuple([count, count])]));

const pick = { answer: optional(count), attempt: optional(count), choices: optional(choicesSchema) };
const target = object({ ...pick, inner: optional(array(object({ ...pick, at: count }))) });

/** Which derivation is shown. */
export const shownTarget = linkedValue<DerivationTarget>("position", "derivation.of", target, {});

/** The step that the reader has moved to, if any. */
export const shownStep = linkedValue("position", "derivation.step", nullable(count), null);

/** The step whose details are shown, if the reader has picked another than the transport's. */
export const selectedStep = linkedValue("position", "derivation.selected", nullable(count), null);

/** Whether the steps inside library predicates are shown. */
export const openLibrary = linkedValue("options", "derivation.openLibrary", boolean(), false);

/** Whether a meta-interpreter's steps that only take a conjunction apart are hidden. */
export const hideSplits = linkedValue("options", "derivation.hideSplits", boolean(), false);

/** Whether the view compares interpreters, in place of showing a derivation. */
export const comparing = linkedValue("options", "derivation.comparing", boolean(), false);

/** What a service needs in order to find the derivation that is shown. */
export function useDerivationRequest(): DerivationRequest {
  const limits = useSearchBudget((allowance) => allowance.limits);
  return { target: { ...shownTarget.useValue(), openLibrary: openLibrary.useValue() }, limits };
}

/**
 * The transport's step, or null for the whole derivation, however long an edit makes it. In front of a class, a
 * derivation that has not been moved stands at its start, so that the clicker has somewhere to go.
 */
export function useShownStep(): number | null {
  const presenting = useDisplay((display) => display.presenting);
  const isGiven = shownTarget.useValue().choices !== undefined;
  return shownStep.useValue() ?? (presenting && !isGiven ? 0 : null);
}

/** Shows or folds the steps inside library predicates. Step numbers change with that. */
export function setLibraryOpen(open: boolean): void {
  openLibrary.set(open);
  goToStep(null);
}

/** Moves the transport. */
export function goToStep(step: number | null): void {
  shownStep.set(step);
  selectedStep.set(null);
}

/** Shows another derivation, without changing the view. */
export function pickDerivation(picked: DerivationTarget): void {
  shownTarget.set(picked);
  comparing.set(false);
  goToStep(null);
}

/** Opens the Derivation view on a derivation. */
export function openDerivation(picked: DerivationTarget): void {
  pickDerivation(picked);
  setView("derivation");
}

/** Shows another derivation of the search, inner or not, that is being shown. */
export function pickSibling(sibling: DerivationRef): void {
  const { inner = [], ...outermost } = shownTarget.get();
  const last = inner.at(-1);
  pickDerivation(last ? { ...outermost, inner: inner.with(-1, { ...sibling, at: last.at }) } : sibling);
}

/** Goes into the inner search of the goal that γₐₜ selects. */
export function enterInnerSearch(at: number): void {
  const shown = shownTarget.get();
  pickDerivation({ ...shown, inner: [...(shown.inner ?? []), { at }] });
}

/** Comes back out of the innermost search, to the step that opened it. */
export function leaveInnerSearch(depth: number): void {
  const shown = shownTarget.get();
  const inner: readonly InnerDerivationRef[] = shown.inner ?? [];
  pickDerivation({ ...shown, inner: inner.slice(0, depth - 1) });
  goToStep((inner[depth - 1]?.at ?? 0) + 1);
}

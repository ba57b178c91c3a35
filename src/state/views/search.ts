import { array, integer, maxLength, minValue, nullable, number, pipe } from "valibot";
import type { Choice } from "../../logic/top-down/search/choices";
import type * as SearchService from "../../worker/services/search";
import { choicesSchema } from "./derivation";
import { service } from "../engine";
import { linkedValue } from "../link-state";

/** The service that draws up search trees. */
export const searchService = service<typeof SearchService>("search");

const count = pipe(number(), integer(), minValue(0));

/** The move of the search that is shown, or null for as much of it as makes a good first picture. */
export const searchStep = linkedValue("position", "search.step", nullable(count), null);

/** The vertex whose details are shown, if it is not the one that the search is at. */
export const pickedNode = linkedValue("position", "search.picked", nullable(count), null);

/** The vertices that the reader has opened, once for each batch of children. */
export const openedNodes = linkedValue("position", "search.opened", pipe(array(count), maxLength(2000)), []);

/** For each inner search that has been entered, the choices that lead to its goal. */
export const insideSearches = linkedValue<readonly (readonly Choice[])[]>(
  "position",
  "search.inside",
  array(choicesSchema),
  [],
);

/** Moves the transport. */
export function goToMove(step: number | null): void {
  searchStep.set(step);
  pickedNode.set(null);
}

/** Shows the tree of the query's search, or of an inner one. */
export function showSearch(inside: readonly (readonly Choice[])[]): void {
  insideSearches.set(inside);
  openedNodes.set([]);
  goToMove(null);
}

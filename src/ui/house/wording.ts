import type { Flip } from "../../teaching/house/flip";
import { LIGHTS, OUTLETS, WIRES, type HousePart } from "../../teaching/house/parts";
import type { HouseValues } from "../../teaching/house/truth-values";
import type { HouseState } from "../../worker/services/house";

const LIST = new Intl.ListFormat("en-GB");

function having(values: HouseValues["live"], parts: readonly HousePart[]): HousePart[] {
  return parts.filter((part) => values[part]?.truth === "yes");
}

/** Which lights are lit. */
export function lightsSentence({ values, ending }: HouseState): string {
  const lit = having(values.lit, LIGHTS);
  if (lit.length > 0)
    return `${LIST.format(lit.map((light) => `\`${light}\``))} ${lit.length > 1 ? "are" : "is"} lit`;
  return ending === "fixed-point" ? "No light is lit" : "No light is known to be lit";
}

/** What is lit and live, for those who do not see the drawing. */
export function description(house: HouseState): string {
  const lights = lightsSentence(house).replaceAll("`", "");
  const live = having(house.values.live, [...WIRES, ...OUTLETS, ...LIGHTS]);
  return `${lights}. ${live.length > 0 ? `Live: ${LIST.format(live)}` : "Nothing is known to be live"}.`;
}

/** Why the drawing may not be the whole truth, if it may not. */
export function caveat({ ending, error, skipped, inconsistent, hasAssumables }: HouseState, assume: boolean) {
  const dotted = "What is dotted is not known.";
  if (ending === "error") return `The minimal model has an error. ${error ?? ""} ${dotted}`;
  if (ending !== "fixed-point") return `The minimal model reached a limit before its fixed point. ${dotted}`;
  if (skipped > 0)
    return `Drawn without ${skipped > 1 ? `the ${skipped} clauses that have errors` : "the clause that has an error"}.`;
  if (!inconsistent) return undefined;
  return `\`false\` follows: ${hasAssumables && assume ? "the assumptions cannot all hold" : "the knowledge base is inconsistent"}.`;
}

/** What a flip did, or why it did nothing. */
export function flipSentence(flip: Flip): string {
  if (flip.kind === "refusal")
    return `\`${flip.atom}\` follows from line ${flip.clause.line}. Change that clause to flip it.`;
  const { edits, replies, stated, withdrawn, spelledOut } = flip;
  if (edits.length === 0 && replies.length > 0)
    return `You replied ${LIST.format(replies.map(([atom, reply]) => `${reply} to \`${atom}\``))}.`;
  const change = stated ? `The text now says \`${stated}\`.` : `\`${withdrawn}\` is commented out.`;
  return spelledOut ? `${change} The general fact is now one for each part.` : change;
}

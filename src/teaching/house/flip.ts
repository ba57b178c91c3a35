import type { Model } from "../../logic/bottom-up/model";
import type { Edit, Span } from "../../logic/diagnostic";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import type { Reply } from "../../logic/top-down/settings";
import { covers, Facts, isGeneral } from "./facts";
import { SWITCHES, type Switchable } from "./parts";
import { truthValueOf } from "./truth-values";
import { atomFor, plainText, type Wiring } from "./wiring";

/** What flipping a switch or breaker comes to. Atoms are as the text spells them. */
export type Flip =
  | {
      readonly kind: "change";
      readonly edits: readonly Edit[];
      /** An askable atom is set by a reply, and not in the text. */
      readonly replies: readonly (readonly [atom: string, reply: Reply])[];
      readonly stated: string | undefined;
      readonly withdrawn: string | undefined;
      /** A fact about everything had to be written out for each individual. */
      readonly spelledOut: boolean;
    }
  /** The atom follows from a clause that only the reader can change. */
  | { readonly kind: "refusal"; readonly atom: string; readonly clause: Span & { readonly line: number } };

/** How to turn a switch that is up down, and any other up; or to break or mend a breaker. */
export function* flipOf(
  written: KnowledgeBase,
  wiring: Wiring,
  model: Model,
  { control, assume }: { control: Switchable; assume: boolean },
): Task<Flip> {
  const facts = new Facts(written, wiring, assume);
  const isSwitch = SWITCHES.some((name) => name === control);
  const on = atomFor(wiring, [isSwitch ? "up" : "ok", control]);
  const off = isSwitch ? atomFor(wiring, ["down", control]) : undefined;
  const [unwanted, wanted] = model.follows(on) === "yes" ? [on, off] : [off, on];
  const edits: Edit[] = [];
  const replies: [string, Reply][] = [];
  const isAskable = (atom: typeof on) =>
    wiring.knowledgeBase.askables.some((askable) => covers(askable, atom));

  let missing = wanted !== undefined && model.follows(wanted) !== "yes" ? wanted : undefined;
  if (wanted !== undefined && isAskable(wanted)) {
    replies.push([plainText(wanted)!, "yes"]);
    missing = undefined;
  }
  let spelledOut = false;
  if (unwanted !== undefined && isAskable(unwanted)) replies.push([plainText(unwanted)!, "no"]);
  else if (unwanted !== undefined) {
    const stating = facts.stating(unwanted);
    const { place } = truthValueOf(model, unwanted);
    if (place && stating.length === 0) return { kind: "refusal", atom: facts.spell(unwanted), clause: place };
    for (const fact of new Map(stating.map((each) => [each.span.from, each])).values()) {
      const edit = yield* facts.withdraw(fact, unwanted, missing);
      if (!edit)
        return { kind: "refusal", atom: facts.spell(unwanted), clause: { ...fact.span, line: fact.line } };
      edits.push(edit);
      missing = undefined;
      spelledOut ||= isGeneral(fact.head);
    }
  }
  if (missing !== undefined) edits.push(yield* facts.state(missing));
  const [stated, withdrawn] = [wanted, unwanted].map((atom) => atom && facts.spell(atom));
  return { kind: "change", edits, replies, stated, withdrawn, spelledOut };
}

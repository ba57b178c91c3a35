// Reads the atoms that a student lists.
import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../../logic/task";
import { conjunctsOf } from "../../../logic/terms/body";
import { itemsOf, NIL } from "../../../logic/terms/list";
import { isAtom, isCompound, Variable, type Atom, type Term } from "../../../logic/terms/term";
import { readTypedTerms } from "../../unification/typed-terms";
import { saysNone, withoutLabels } from "./labels";
import { withoutReasons } from "./notes";
import { itemsIn } from "./pieces";

/** A listed atom, with the body of the clause if one was written out; or why an item is no atom. */
export type TypedAtom =
  | { readonly atom: Atom; readonly body?: readonly Term[]; readonly problem?: undefined }
  | { readonly text: string; readonly problem: string };

const QUOTED_LENGTH = 120;

/** Something that a student typed, as feedback quotes it. */
export function quoted(text: string): string {
  const line = text.replace(/\s+/g, " ").replaceAll("`", "'").trim();
  return `\`${line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}…` : line}\``;
}

/** The atoms of an answer, in order. A number on its own is a label, and is passed over. */
export function* readAtoms(answer: string, knowledgeBase: KnowledgeBase): Task<TypedAtom[]> {
  const isAnAtom = knowledgeBase.predicates.has(`${answer.trim().replace(/\.$/, "")}/0`);
  if (saysNone(answer) && !isAnAtom) return [];
  const atoms: TypedAtom[] = [];
  for (const text of itemsIn(withoutReasons(withoutLabels(answer)), knowledgeBase.operators)) {
    for (const atom of readItem(text, knowledgeBase)) atoms.push(atom);
    yield;
  }
  return atoms;
}

/** The atoms that one item stands for: one, or those of a list in square or round brackets. */
export function readItem(text: string, knowledgeBase: KnowledgeBase): TypedAtom[] {
  if (/^\(?\d+[):]?$/.test(text)) return [];
  const { term, problem = "" } = readTypedTerms([text.replace(/^\d+[):]\s*/, "")], knowledgeBase)[0]!;
  if (term === undefined) return [{ text, problem: `${quoted(text)} cannot be read. ${problem}`.trim() }];
  const { items, tail } = itemsOf(term);
  return (tail === NIL ? items : conjunctsOf(term)).map((item): TypedAtom => {
    const isRule = isCompound(item, "<-", 2) || isCompound(item, ":-", 2);
    const atom = isRule ? item.args[0] : item;
    if (isAtom(atom)) return isRule ? { atom, body: conjunctsOf(item.args[1]!) } : { atom };
    const why =
      atom instanceof Variable ? "is a variable. An atom starts with a lower-case letter" : "is not an atom";
    return { text, problem: `${quoted(text)} ${why}.` };
  });
}

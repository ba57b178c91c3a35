// A parse tree is the part of a proof tree that grammar rules made. Each phrase has two more arguments than it shows:
// the words from its start on, and the words after its end. The words in between are its leaves.
import type { Clause } from "../../logic/knowledge-base/knowledge-base";
import type { Display } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { CONS } from "../../logic/terms/list";
import { atomOf, dereference, isCompound, type Compound, type Term } from "../../logic/terms/term";
import { shownStep } from "../../logic/top-down/replay/node";
import { placeOf, StepFormatter } from "../../logic/top-down/replay/step-formatter";
import type { FoundDerivation } from "./finder";
import { nearest, type ProofAtom, type ProofView } from "./proof-view";

/** A phrase, whose id is its place in the proof, or a word, whose id is past the proof's end. */
interface ParseNode {
  readonly id: number;
  readonly parent: number;
  readonly word?: Term;
}

/** The nodes of a parse tree, each before its children, and siblings from the left. */
export type ParseTree = readonly ParseNode[];

/** Whether a derivation is an answer that uses a grammar rule. */
export function hasParseTree(found: FoundDerivation): boolean {
  return found.end.kind === "answer" && found.proof.some((_, id) => grammarRuleOf(found, id));
}

function grammarRuleOf({ nodes, proof, selected }: FoundDerivation, id: number): Clause | undefined {
  const { resolved } = proof[id]!;
  const clause = selected[resolved] === id ? shownStep(nodes[resolved]!)?.clause : undefined;
  return clause?.grammarRule ? clause : undefined;
}

function atomAt({ tree, nodes, proof }: FoundDerivation, id: number, step: number): Compound {
  tree.visit(nodes[step]!);
  return dereference(proof[id]!.goal.atom(tree.resolution.bindings)) as Compound;
}

/** The parse tree of a derivation that has one. */
export function* parseTreeOf(found: FoundDerivation): Task<ParseTree> {
  const children = yield* phrasesBelow(found);
  const last = found.nodes.length - 1;
  const parsed: ParseNode[] = [];
  const lengths = new Map<Term, number>();
  let nextWord = found.proof.length;
  const pending: ParseNode[] = children
    .get(-1)!
    .map((id) => ({ id, parent: -1 }))
    .reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (parsed.push(node) % 256 === 0) yield;
    if (node.word !== undefined) continue;
    const parent = node.id;
    const [start, end] = atomAt(found, parent, last).args.slice(-2).map(dereference) as [Term, Term];
    const parts: ParseNode[] = [];
    const addWords = (words: Term[]) => words.forEach((word) => parts.push({ id: nextWord++, parent, word }));
    let position = start;
    for (const id of children.get(parent) ?? []) {
      const [before, after] = atomAt(found, id, last).args.slice(-2).map(dereference) as [Term, Term];
      const { words, rest } = wordsBetween(position, before, lengths);
      // A phrase inside braces may read some other list.
      if (rest === before) {
        addWords(words);
        position = after;
      }
      parts.push({ id, parent });
    }
    addWords(wordsBetween(position, end, lengths).words);
    for (const part of parts.toReversed()) pending.push(part);
  }
  return parsed;
}

/** For each phrase, and for -1 above them all, the nearest phrases below it in the proof, from the left. */
function* phrasesBelow(found: FoundDerivation): Task<Map<number, number[]>> {
  const below = new Map<number, number[]>();
  for (const [id, { parent }] of found.proof.entries()) append(below, parent, id);
  const phrases = new Map<number, number[]>();
  const pending = [{ id: -1, phrase: -1 }];
  for (let visits = 1, next = pending.pop(); next; next = pending.pop(), visits++) {
    if (visits % 1024 === 0) yield;
    const isPhrase = next.id >= 0 && grammarRuleOf(found, next.id) !== undefined;
    if (isPhrase) append(phrases, next.phrase, next.id);
    for (const id of below.get(next.id)?.toReversed() ?? [])
      pending.push({ id, phrase: isPhrase ? next.id : next.phrase });
  }
  return phrases;
}

function append(lists: Map<number, number[]>, key: number, item: number): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** The items that must be taken from a list to leave one as short as another. */
function wordsBetween(from: Term, to: Term, lengths: Map<Term, number>): { words: Term[]; rest: Term } {
  const words: Term[] = [];
  let rest = from;
  for (let count = lengthOf(from, lengths) - lengthOf(to, lengths); count > 0; count--) {
    const [word, tail] = (rest as Compound).args.map(dereference) as [Term, Term];
    words.push(word);
    rest = tail;
  }
  return { words, rest };
}

/** The phrases share the tails of one list, so each cell is counted only once. */
function lengthOf(list: Term, known: Map<Term, number>): number {
  const cells: Term[] = [];
  for (; isCompound(list, CONS, 2) && !known.has(list); list = dereference(list.args[1]!)) cells.push(list);
  const length = (known.get(list) ?? 0) + cells.length;
  cells.forEach((cell, index) => known.set(cell, length - index));
  return length;
}

/** The parse tree as it stands after a step, with at most so many nodes. A word is there once its phrase is resolved. */
export function* parseTreeAfter(
  found: FoundDerivation,
  parsed: ParseTree,
  step: number,
  display: Display,
  most: number,
  focus?: number,
): Task<ProofView> {
  const { tree, nodes, proof, selected } = found;
  const present = parsed.filter(
    ({ id, parent }) => (proof[id]?.introduced ?? proof[parent]!.resolved) <= step,
  );
  const parents = new Map(present.map(({ id, parent }) => [id, parent]));
  const children = new Map<number, number[]>();
  for (const { id, parent } of present) append(children, parent, id);
  const current = step > 0 && parents.has(selected[step]!) ? selected[step] : undefined;
  const centre = [focus, current].find((id) => id !== undefined && parents.has(id)) ?? -1;
  const shown = nearest(
    centre,
    most + 1,
    (id) => parents.get(id)!,
    (id) => children.get(id) ?? [],
  );
  const areCharacters = readsCharacters(parsed);

  const atoms: ProofAtom[] = [];
  for (const { id, parent, word } of present.filter((node) => shown.has(node.id))) {
    if (atoms.length % 256 === 255) yield;
    const phrase = word === undefined ? id : parent;
    const { resolved, proved } = proof[phrase]!;
    const isResolved = resolved <= step;
    const source = isResolved
      ? new StepFormatter(tree, display).sourceOf(shownStep(nodes[resolved]!)!)
      : undefined;
    // A word is shown as it is in the answer, even if a later step gives it its value.
    const { name, args } = atomAt(found, phrase, word === undefined ? step : nodes.length - 1);
    const label =
      word === undefined
        ? display.term(atomOf(name, args.slice(0, -2)))
        : areCharacters
          ? characterLiteral(Number(word))
          : display.term(word);
    atoms.push({
      id,
      parent: shown.has(parent) ? parent : undefined,
      label,
      state: word !== undefined ? "word" : proved <= step ? "proved" : isResolved ? "resolved" : "open",
      step: isResolved ? resolved : undefined,
      kind: isResolved && word === undefined ? "clause" : undefined,
      place: source && placeOf(source),
      partial: children.get(id)?.some((child) => !shown.has(child)) ?? false,
    });
  }
  return { atoms, size: present.length, current };
}

/** Whether all the words are the codes of characters that one could type. */
function readsCharacters(parsed: ParseTree): boolean {
  const isTyped = (word: Term) =>
    typeof word === "number" &&
    word >= 0 &&
    word <= 0xffff &&
    /[\t\n -~\p{L}]/u.test(String.fromCharCode(word));
  return parsed.every(({ word }) => word === undefined || isTyped(word));
}

/** A character's code as Prolog can read it, such as `0'a` for 97. */
function characterLiteral(code: number): string {
  const character = String.fromCharCode(code);
  const escapes: Record<string, string> = { " ": "\\s", "\t": "\\t", "\n": "\\n", "\\": "\\\\", "'": "\\'" };
  return `0'${escapes[character] ?? character}`;
}

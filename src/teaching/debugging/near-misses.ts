import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { SpellChecker } from "../../logic/knowledge-base/checks/misspellings";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { Bindings } from "../../logic/terms/bindings";
import { listOf } from "../../logic/terms/list";
import { argumentsOf, nameOf, Variable, type Atom, type Term } from "../../logic/terms/term";
import { isGround, snapshot } from "../../logic/terms/variables";
import { placeOf, type ClausePlace } from "../../logic/top-down/replay/step-formatter";
import { firstDifference } from "../../logic/unification/difference";

/** How a head fails to match an atom: what the atom has, and what the head has instead. */
interface Mistake {
  readonly kind: (typeof LIKELIEST_FIRST)[number];
  readonly wanted: string;
  readonly written: string;
}

/** A clause whose head almost matches an atom. */
export interface NearMiss extends Mistake {
  readonly head: string;
  readonly place: ClausePlace;
}

const LIKELIEST_FIRST = ["name", "spelling", "arity", "swapped", "argument"] as const;
const MOST = 4;
/** Every pair of arguments is tried, so there must not be many. */
const WIDEST_SWAPPED = 8;

/**
 * The clauses that were perhaps meant to match an atom, whose variables must be its own. If some head does
 * match, a clause that is merely about other individuals is no near miss.
 */
export function* nearMisses(atom: Atom, knowledgeBase: KnowledgeBase, matched: boolean): Task<NearMiss[]> {
  const display = displayOf(knowledgeBase, { maxLength: 120 });
  const [bindings, speller] = [new Bindings(), new SpellChecker()];
  const [name, args] = [nameOf(atom), argumentsOf(atom)];
  const fit = (one: readonly Term[], other: readonly Term[]) =>
    bindings.relate(listOf(one), listOf(other)) !== "different";
  const isMisspelt = (one: Term, other: Term) =>
    typeof one === "string" && typeof other === "string" && speller.nearest(one, [other]) !== undefined;
  const maySwap = args.length <= WIDEST_SWAPPED && (!matched || isGround(atom));

  function mistakeIn({ head }: Clause): Mistake | undefined {
    const own = argumentsOf(snapshot(head) as Atom);
    if (nameOf(head) !== name)
      return fit(args, own) ? { kind: "name", wanted: name, written: nameOf(head) } : undefined;
    if (own.length !== args.length) {
      const [fewer, more] = own.length < args.length ? [own, args] : [args, own];
      const shares = fewer.every((one) => more.some((other) => fit([one], [other])));
      const mistake: Mistake = { kind: "arity", wanted: String(args.length), written: String(own.length) };
      return shares || !knowledgeBase.predicates.has(`${name}/${args.length}`) ? mistake : undefined;
    }
    if (fit(args, own)) return undefined;
    const mistake = (kind: Mistake["kind"], wanted: Term, written: Term) => {
      return { kind, wanted: display.argument(wanted), written: display.argument(written) };
    };
    const clashes = args.flatMap((argument, i) => (fit([argument], [own[i]!]) ? [] : [i]));
    const at = clashes.length === 1 ? clashes[0]! : undefined;
    const difference = at === undefined ? undefined : firstDifference(args[at]!, own[at]!);
    if (difference && isMisspelt(difference.left, difference.right))
      return mistake("spelling", difference.left, difference.right);
    for (let i = 0; maySwap && i < args.length; i++)
      for (let j = i + 1; j < args.length; j++) {
        // A variable of the head fits anywhere, so moving it shows nothing.
        if (own[i] instanceof Variable || own[j] instanceof Variable) continue;
        if (fit(args, own.with(i, own[j]!).with(j, own[i]!))) return mistake("swapped", own[i]!, own[j]!);
      }
    // Where the other arguments say nothing, every clause of the predicate would be a near miss.
    const agrees = args.some(
      (one, i) => i !== at && !(one instanceof Variable || own[i] instanceof Variable),
    );
    return at !== undefined && !matched && (agrees || args.length === 1)
      ? mistake("argument", args[at]!, own[at]!)
      : undefined;
  }

  const found = new Map<Mistake["kind"], NearMiss[]>(LIKELIEST_FIRST.map((kind) => [kind, []]));
  for (const clauses of knowledgeBase.predicates.values()) {
    const other = clauses[0] && nameOf(clauses[0].head);
    if (other === undefined || (other !== name && !isMisspelt(name, other))) continue;
    for (const [i, clause] of clauses.entries()) {
      if (i % 64 === 0) yield;
      const mistake = mistakeIn(clause);
      if (mistake && found.get(mistake.kind)!.length < MOST)
        found
          .get(mistake.kind)!
          .push({ ...mistake, head: display.query(clause.head), place: placeOf(clause) });
    }
  }
  return [...found.values()].flat().slice(0, MOST);
}

/** The knowledge base's predicate name that an atom's unknown one may be a misspelling of. */
export function meantName(atom: Atom, { predicates }: KnowledgeBase): string | undefined {
  const names = new Set(Array.from(predicates.values(), ([first]) => (first ? nameOf(first.head) : "")));
  return names.has(nameOf(atom)) ? undefined : new SpellChecker().nearest(nameOf(atom), names);
}

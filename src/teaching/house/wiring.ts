import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { baseKnowledgeBase, hasBaseClauses } from "../meta/base-clauses";
import type { Task } from "../../logic/task";
import { argumentsOf, Compound, isAtom, nameOf, type Atom, type Term } from "../../logic/terms/term";
import { HOUSE_ATOMS, type HouseAtom } from "./parts";

/** How atoms about the house are written: `up(s1)`, `up(s_1)`, `up_s1` or `up_s_1`. */
interface Spelling {
  readonly propositional: boolean;
  readonly underscore: boolean;
}

/** The clauses of a knowledge base that are about the house, and how they spell it. */
export interface Wiring extends Spelling {
  readonly isBaseLevel: boolean;
  /** The knowledge base itself, or its base level. */
  readonly knowledgeBase: KnowledgeBase;
}

const SPELLINGS: readonly Spelling[] = [false, true].flatMap((propositional) =>
  [false, true].map((underscore) => ({ propositional, underscore })),
);
const CLAUSES_PER_SLICE = 1000;

/** The atom that makes a claim. */
export function atomFor({ propositional, underscore }: Spelling, [property, part]: HouseAtom): Atom {
  const name = underscore ? part.replace(/\d/, "_$&") : part;
  return propositional ? `${property}_${name}` : new Compound(property, [name]);
}

/** The text of a proposition or of an atom about one constant, and undefined for any other term. */
export function plainText(term: Term): string | undefined {
  if (!isAtom(term)) return undefined;
  const [first, second] = argumentsOf(term);
  if (first === undefined) return nameOf(term);
  return typeof first === "string" && second === undefined ? `${nameOf(term)}(${first})` : undefined;
}

/** Finds the house in a knowledge base, or else in its base level: it must speak of a switch, and of being live. */
export function* wiringOf(written: KnowledgeBase): Task<Wiring | undefined> {
  const spelling = yield* spellingOf(written);
  if (spelling) return { ...spelling, isBaseLevel: false, knowledgeBase: written };
  if (!hasBaseClauses(written)) return undefined;
  const knowledgeBase = yield* baseKnowledgeBase(written);
  const baseSpelling = yield* spellingOf(knowledgeBase);
  return baseSpelling && { ...baseSpelling, isBaseLevel: true, knowledgeBase };
}

/** The spelling in which the most atoms about the house occur. */
function* spellingOf({
  clauses,
  askables,
  assumables,
  predicates,
}: KnowledgeBase): Task<Spelling | undefined> {
  const mentioned = new Set<string | undefined>();
  for (const { id, head, body } of clauses.concat(askables, assumables)) {
    if (id % CLAUSES_PER_SLICE === 0) yield;
    mentioned.add(plainText(head));
    for (const goal of body) mentioned.add(plainText(goal));
  }
  let best: { spelling: Spelling; count: number } | undefined;
  for (const spelling of SPELLINGS) {
    const found = HOUSE_ATOMS.filter((claim) => mentioned.has(plainText(atomFor(spelling, claim))));
    const properties = new Set(found.map(([property]) => property));
    const hasLive = spelling.propositional ? properties.has("live") : predicates.has("live/1");
    const hasSwitch = properties.has("up") || properties.has("down");
    if (hasLive && hasSwitch && found.length > (best?.count ?? 0)) best = { spelling, count: found.length };
  }
  return best?.spelling;
}

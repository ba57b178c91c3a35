// Whether a recursion grows for ever cannot be decided, so this looks for growth that nothing in sight could stop.
import type { Clause, KnowledgeBase, Query } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import {
  argumentsOf,
  Compound,
  dereference,
  Float,
  isAtom,
  predicateOf,
  type Term,
} from "../../logic/terms/term";
import { ancestry, selectedAtom, type Selection } from "./branch";
import { variantKey } from "./goals";

/** How many links of a recursion must repeat the same clauses, and the most links in one round of it. */
const EVIDENCE = 200;
const LONGEST_ROUND = 60;
const COMPARISON = /^(<|>|=<|>=|=:=|=\\=)$/;

/** What is compared of an argument from one round to the next. */
interface Measure {
  readonly value: number | undefined;
  readonly size: number;
  /** The greatest magnitude of a number inside it. */
  readonly greatest: number;
  readonly key: string | undefined;
}

function numberOf(term: Term): number | undefined {
  if (term instanceof Float) return term.value;
  return typeof term === "number" || typeof term === "bigint" ? Number(term) : undefined;
}

/** The subterms of some terms. A compound that is shared is given once. */
function subtermsOf(terms: readonly Term[]): Term[] {
  const found = terms.map(dereference);
  const seen = new Set<Compound>();
  for (const term of found)
    if (term instanceof Compound && seen.size < seen.add(term).size)
      for (const argument of term.args) found.push(dereference(argument));
  return found;
}

function greatestIn(subterms: readonly Term[]): number {
  return subterms.reduce<number>((most, term) => Math.max(most, Math.abs(numberOf(term) ?? 0)), 0);
}

function measure(argument: Term, knowledgeBase: KnowledgeBase): Measure {
  const subterms = subtermsOf([argument]);
  const key = variantKey(argument, knowledgeBase);
  return { value: numberOf(subterms[0]!), size: subterms.length, greatest: greatestIn(subterms), key };
}

const extent = ({ value, size }: Measure) => (value === undefined ? size : Math.abs(value));

/**
 * Two rounds of a recursion whose atoms keep growing, as places in the branch. In each round the same clauses
 * are used, and each argument either stays as it is or grows past anything that it could be heading for.
 */
export function* findGrowth(branch: readonly Selection[], query: Query): Task<number[] | undefined> {
  const depths: number[] = [];
  let deepest = -1;
  for (const [place, { parent, step }] of branch.entries()) {
    depths.push((depths[parent] ?? 0) + 1);
    if (step?.clause?.body.length && depths[place]! > (depths[deepest] ?? 0)) deepest = place;
  }
  const chain = ancestry(branch, deepest).filter((place) => branch[place]!.step?.clause);
  if (chain.length <= EVIDENCE) return undefined;
  const clauses = chain.map((place) => branch[place]!.step!.clause!);
  const { knowledgeBase } = branch[0]!.tree.resolution;
  const measured = new Map<number, Measure[]>();
  const measuresAt = (link: number) => {
    const atom = selectedAtom(branch[chain[link]!]!);
    if (!measured.has(link) && isAtom(atom))
      measured.set(
        link,
        argumentsOf(atom).map((argument) => measure(argument, knowledgeBase)),
      );
    return measured.get(link)!;
  };
  const last = chain.length - 1 - LONGEST_ROUND;
  let horizon: number | undefined;
  for (let round = 1; round <= LONGEST_ROUND; round++) {
    let first = last - round;
    while (first >= 0 && clauses[first] === clauses[first + round]) first--;
    if (last - first++ < EVIDENCE - LONGEST_ROUND) continue;
    const rounds: Measure[][] = [];
    for (const link of [last - 2 * round, last - round, last]) yield void rounds.push(measuresAt(link));
    const growth = growthOver(rounds);
    if (!growth) continue;
    const tests = comparisonsIn(clauses.slice(last - round, last), knowledgeBase);
    if (tests.some(({ args }) => args.some((side) => side instanceof Compound))) return undefined;
    horizon ??= yield* greatestWritten(knowledgeBase, query);
    const counts = growth.counts || tests.length > 0;
    const target = Math.max(growth.steadySize, counts ? Math.max(horizon, growth.steadyNumber) : 0);
    return growth.least > target ? chain.slice(first, first + 2 * round + 1) : undefined;
  }
  return undefined;
}

/** How an atom's arguments fare over three rounds, if some grow and the others stay as they are. */
function growthOver([first, second, third]: readonly Measure[][]) {
  const growth = { least: Infinity, counts: false, steadySize: 0, steadyNumber: 0 };
  let grows = false;
  for (const [i, now] of third!.entries()) {
    const [earlier, before] = [first![i]!, second![i]!];
    // An integer beyond the floats' range reads as Infinity.
    if ((extent(earlier) < extent(before) && extent(before) < extent(now)) || extent(now) === Infinity) {
      grows = true;
      growth.least = Math.min(growth.least, extent(now));
      growth.counts ||= now.value !== undefined;
    } else if (now.key !== undefined && now.key === before.key && now.key === earlier.key) {
      growth.steadySize = Math.max(growth.steadySize, now.size);
      growth.steadyNumber = Math.max(growth.steadyNumber, now.greatest);
    } else return undefined;
  }
  return grows ? growth : undefined;
}

/** The comparisons in any clause for the predicates of these clauses, or for one that those call. */
function comparisonsIn(clauses: readonly Clause[], { predicates }: KnowledgeBase): Compound[] {
  const comparisons: Compound[] = [];
  const reached = new Set(clauses.map(({ head }) => predicateOf(head)));
  for (const predicate of reached)
    for (const { body } of predicates.get(predicate) ?? [])
      for (const term of body.length > 0 ? subtermsOf(body) : []) {
        if (isAtom(term)) reached.add(predicateOf(term));
        if (term instanceof Compound && COMPARISON.test(term.name)) comparisons.push(term);
      }
  return comparisons;
}

function* greatestWritten({ clauses }: KnowledgeBase, query: Query): Task<number> {
  let greatest = greatestIn(subtermsOf(query.body));
  for (const { id, head, body } of clauses) {
    greatest = Math.max(greatest, greatestIn(subtermsOf([head, ...body])));
    if (id % 512 === 511) yield;
  }
  return greatest;
}

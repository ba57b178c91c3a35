// The top-down proof procedure as the slides give it, with nothing added for speed.
// Hornbook does not run it: the tests check that the real search gives the same answers in the same order.
import { contextFor } from "../builtins/builtin";
import { BUILTINS } from "../builtins/registry";
import type { Clause, KnowledgeBase, Query } from "../knowledge-base/knowledge-base";
import { Bindings } from "../terms/bindings";
import { argumentsOf, predicateOf, Variable, type Atom, type Term } from "../terms/term";
import { substitute } from "../terms/variables";
import { mostGeneralUnifier } from "../unification/algorithm";
import { apply, type Substitution } from "../unification/substitution";

/** `head ← body`. The head of an answer clause is the instance of the query that is being proved. */
interface DefiniteClause {
  readonly head: Term;
  readonly body: readonly Term[];
}

/** The instances of a query that have a proof, depth first. */
export function answers(knowledgeBase: KnowledgeBase, query: Query): Generator<Term> {
  return solve(knowledgeBase, { head: query.term, body: query.body });
}

function* solve(knowledgeBase: KnowledgeBase, { head, body }: DefiniteClause): Generator<Term> {
  // SELECT the leftmost atom. An answer clause with an empty body is an answer.
  const [atom, ...rest] = body as Atom[];
  if (atom === undefined) return yield head;

  // CHOOSE each clause in turn, with new variables, whose head unifies with the atom.
  for (const clause of knowledgeBase.clauses) {
    const renamed = withNewVariables(clause);
    const unifier = mostGeneralUnifier(atom, renamed.head);
    // Replace the atom by that clause's body, and apply the unifier to the whole answer clause.
    if (unifier) yield* solve(knowledgeBase, instance({ head, body: [...renamed.body, ...rest] }, unifier));
  }

  // A built-in such as X < 3 or Y is X + 1 has no clauses. If it is true, it is removed.
  const unifier = runBuiltIn(atom, knowledgeBase);
  if (unifier) yield* solve(knowledgeBase, instance({ head, body: rest }, unifier));
}

function instance({ head, body }: DefiniteClause, substitution: Substitution): DefiniteClause {
  return { head: apply(head, substitution), body: body.map((atom) => apply(atom, substitution)) };
}

function withNewVariables(clause: Clause): DefiniteClause {
  return instance(clause, new Map(clause.variables.map((old) => [old, new Variable(old.name, old.index)])));
}

/** The substitution that makes a built-in true, for those built-ins that have at most one. */
function runBuiltIn(atom: Atom, knowledgeBase: KnowledgeBase): Substitution | undefined {
  const [builtin, bindings] = [BUILTINS.get(predicateOf(atom)), new Bindings()];
  const isTrue =
    builtin?.kind === "test" && builtin.run(argumentsOf(atom), contextFor(knowledgeBase, bindings));
  const bound = new Map(bindings.trail.map((variable) => [variable, substitute(variable, (free) => free)]));
  bindings.undo(0);
  return isTrue ? bound : undefined;
}

import type { Clause } from "../../knowledge-base/knowledge-base";
import { indicatedPredicates } from "../../knowledge-base/directives";
import type { DynamicClauses } from "../../journal/dynamic-clauses";
import { conjunctionOf, conjunctsOf } from "../../terms/body";
import {
  argumentsOf,
  Compound,
  dereference,
  isAtom,
  isCompound,
  predicateOf,
  Variable,
  type Atom,
  type Term,
} from "../../terms/term";
import { renameApart, substitute } from "../../terms/variables";
import { journalOf, misuse } from "../arguments";
import type { Choices, Context } from "../builtin";
import { indicatorOf, isoError } from "../errors";
import { unqualified } from "../goals";
import { eachOf, test, type Builtins } from "../kinds";
import { letterName } from "../../syntax/write/variable-names";
import { cellsOf } from "../size-checks";

/** The effort of one change to the database, besides copying its term. */
const CHANGING = 60;
/** A clause with goals or variables takes so many times the room once it has been used. */
const PREPARING = 5;
const NOWHERE = { from: 0, to: 0 };
const NONE: readonly never[] = [];

function headIn(argument: Term, context: Context): Atom {
  const head = unqualified(argument);
  if (isAtom(head)) return head;
  throw misuse(head, "an atom such as p(X)", context);
}

/** The head and the body of a rule in either notation, or of a fact. */
function partsOf(argument: Term, context: Context): [head: Atom, body: Term] {
  const term = unqualified(argument);
  const isRule =
    isCompound(term, ":-", 2) || (isCompound(term, "<-", 2) && !context.knowledgeBase.predicates.has("<-/2"));
  return isRule ? [headIn(term.args[0], context), term.args[1]!] : [headIn(term, context), "true"];
}

/** The clauses of a predicate that is about to be changed. */
function changeable(predicate: string, context: Context): DynamicClauses {
  const clauses = journalOf(context).clausesOf(predicate);
  if (clauses) return clauses;
  const message = context.knowledgeBase.predicates.has(predicate)
    ? `${predicate} cannot be changed, because it is not declared dynamic. Add the line :- dynamic ${predicate}.`
    : `${predicate} is not a dynamic predicate, so it cannot be changed. To have one of your own, add the line :- dynamic ${predicate}.`;
  throw isoError(
    "permission",
    message,
    "permission_error",
    "modify",
    "static_procedure",
    indicatorOf(predicate),
  );
}

function asserting(inFront: boolean) {
  return test(([argument], context) => {
    const [written, body] = partsOf(argument!, context);
    const goals = dereference(body) === "true" ? NONE : conjunctsOf(body);
    const notGoal = goals.find((goal) => !isAtom(goal) && !(goal instanceof Variable));
    if (notGoal !== undefined) throw misuse(notGoal, "an atom such as p(X)", context);
    changeable(predicateOf(written), context);
    const variables: Variable[] = [];
    const copy = renameApart(
      new Compound("", [written, ...goals]),
      () => {
        variables.push(new Variable(letterName(variables.length), variables.length));
        return variables.at(-1)!;
      },
      context.bindings,
    ) as Compound;
    const clause: Clause = {
      id: -1,
      head: copy.args[0] as Atom,
      body: goals.length > 0 ? copy.args.slice(1) : NONE,
      bodySpans: NONE,
      variables: variables.length > 0 ? variables : NONE,
      span: NOWHERE,
      line: 0,
    };
    context.bindings.effort += CHANGING;
    const cells = cellsOf(copy, context.bindings, goals.length === 0);
    journalOf(context).add(clause, inFront, goals.length + variables.length > 0 ? PREPARING * cells : cells);
    return true;
  });
}

/** Unifies a head and a body with a new copy of a clause. */
function matches(
  clause: Clause,
  head: Term,
  body: Term | undefined,
  { bindings, knowledgeBase }: Context,
): boolean {
  const renamed: Variable[] = [];
  const rename = (term: Term) =>
    substitute(term, ({ name, index }) => (renamed[index] ??= bindings.fresh(name)), bindings);
  bindings.effort += 10;
  if (!bindings.unify(head, rename(clause.head))) return false;
  return (
    body === undefined ||
    bindings.unify(body, rename(conjunctionOf(clause.body, knowledgeBase.notation === "prolog" ? "," : "&")))
  );
}

const clause: Choices = {
  kind: "choices",
  count: ([head], context) =>
    context.knowledgeBase.predicates.get(predicateOf(headIn(head!, context)))?.length ?? 0,
  next([argument], from, context) {
    const [head, { journal }] = [headIn(argument!, context), context];
    return journal?.clausesOf(predicateOf(head))?.nextAlternative(argumentsOf(head), from, journal.calledAt);
  },
  attempt([argument, body], alternative, context) {
    const [head, { journal, knowledgeBase }] = [headIn(argument!, context), context];
    const entry = journal?.clausesOf(predicateOf(head))?.entryOf(alternative, journal.calledAt);
    return matches(
      entry?.clause ?? knowledgeBase.predicates.get(predicateOf(head))![alternative]!,
      head,
      body!,
      context,
    );
  },
};

const retract: Choices = {
  kind: "choices",
  count: () => Infinity,
  next([argument], from, context) {
    const [head] = partsOf(argument!, context);
    return changeable(predicateOf(head), context).nextAlternative(
      argumentsOf(head),
      from,
      journalOf(context).calledAt,
    );
  },
  attempt([argument], alternative, context) {
    const [[head, body], journal] = [partsOf(argument!, context), journalOf(context)];
    const entry = changeable(predicateOf(head), context).entryOf(alternative, journal.calledAt);
    if (!matches(entry.clause, head, body, context)) return false;
    context.bindings.effort += CHANGING;
    journal.remove(entry);
    return true;
  },
};

const retractAll = test(([argument], context) => {
  const [head, journal, { bindings }] = [headIn(argument!, context), journalOf(context), context];
  const [clauses, time] = [changeable(predicateOf(head), context), journal.clock];
  const nextFrom = (from: number) => clauses.nextAlternative(argumentsOf(head), from, time);
  for (let alternative = nextFrom(0); alternative >= 0; alternative = nextFrom(alternative + 1)) {
    const entry = clauses.entryOf(alternative, time);
    // The variables of a stored clause are its own, and `relate` leaves them unbound.
    if (bindings.relate(head, entry.clause.head) !== "different") journal.remove(entry);
    bindings.effort += CHANGING;
  }
  return true;
});

function predicatesIn(argument: Term, context: Context): string[] {
  const predicates = indicatedPredicates(argument);
  if (predicates) return predicates;
  throw misuse(argument, "a predicate such as p/2", context);
}

const abolish = test((args, context) => {
  const journal = journalOf(context);
  for (const predicate of predicatesIn(args.length === 1 ? args[0]! : new Compound("/", args), context))
    for (const entry of changeable(predicate, context).aliveAt(journal.clock)) {
      journal.remove(entry);
      context.bindings.effort += CHANGING;
    }
  return true;
});

/** Looking at clauses, and changing them. */
export const DATABASE: Builtins = {
  "clause/2": clause,
  ...eachOf("assert/1 assertz/1", asserting(false)),
  "asserta/1": asserting(true),
  "retract/1": retract,
  "retractall/1": retractAll,
  ...eachOf("abolish/1 abolish/2", abolish),
  // A declaration that is written in a body has been found on reading. Any predicate without clauses is dynamic anyway.
  "dynamic/1": test(([argument], context) =>
    predicatesIn(argument!, context).every((predicate) => changeable(predicate, context)),
  ),
};

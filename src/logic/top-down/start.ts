import type { Query } from "../knowledge-base/knowledge-base";
import { Variable, type Term } from "../terms/term";
import type { Call } from "./call";
import type { Assumptions } from "./declarations";
import { prepend, Frame, type Body } from "./goal";
import { mayUseState, orderDependence } from "./order-dependence";
import { rename } from "./renaming";
import { Resolution } from "./resolution";
import { theLibrary } from "../builtins/library-provider";
import type { Program } from "./program";
import { hasPrologOrder, type SearchSettings } from "./settings";

/** The first answer clause, `yes(V₁, …, Vₖ) ← query`, with variables of one search's own. */
export interface Start {
  /** The query as one term. */
  readonly term: Term;
  /** The arguments of `yes`: the query's variables, except those whose names start with `_`. */
  readonly variables: readonly Variable[];
  readonly body: Body;
}

/** Where an inner search stands within the derivation that opened it. Its query is made for it, and needs no renaming. */
export interface OuterContext {
  readonly calls: readonly Call[];
  readonly depth: number;
  readonly renamings: number;
  readonly assumed: Assumptions;
  readonly firstOnly: boolean;
}

/** The resolution for a search of a query. It has a journal only if the query may need one. */
export function resolutionFor(program: Program, query: Query, settings: SearchSettings): Resolution {
  const { knowledgeBase, definitions } = program;
  if (!hasPrologOrder(settings) || !mayUseState(knowledgeBase, query))
    return new Resolution(program, settings);
  const journal = new (theLibrary().Journal)(knowledgeBase, definitions, settings);
  return new Resolution(program.withJournal(), settings, journal);
}

/** Sets up the first answer clause for a query. */
export function begin(resolution: Resolution, query: Query, outerContext?: OuterContext): Start {
  const { bindings, program, knowledgeBase } = resolution;
  const values = outerContext
    ? [...query.variables]
    : query.variables.map(({ name, index }) => new Variable(name, index));
  bindings.nextVariableId = values.length;
  resolution.mayCut =
    resolution.settings.depth !== null && orderDependence(knowledgeBase, query) !== undefined;
  if (outerContext) {
    resolution.inside = 1;
    resolution.assumed = outerContext.assumed;
    bindings.renamings = outerContext.renamings;
  }
  const frame = new Frame(values, -1, outerContext?.depth ?? 1, 0, undefined, undefined);
  return {
    term: outerContext ? query.term : rename(query.term, values, bindings),
    variables: values.filter(({ name }) => !name.startsWith("_")),
    body: prepend(outerContext?.calls ?? program.bodyOf(query), frame, null),
  };
}

import { whyUnsupported } from "../knowledge-base/checks/unsupported";
import type { Clause, KnowledgeBase } from "../knowledge-base/knowledge-base";
import { predicateOf } from "../terms/term";
import type { Builtin } from "./builtin";
import type { Control } from "./description";
import { descriptionIn, DESCRIPTIONS, isReserved } from "./descriptions";
import { theLibrary } from "./library-provider";
import { BUILTINS } from "./registry";

/** Where the meaning of a predicate comes from. One of the knowledge base's `own` may have no clauses. */
export type Definition =
  | { readonly kind: "own" }
  | { readonly kind: "control"; readonly control: Control }
  | { readonly kind: "native"; readonly builtin: Builtin }
  | { readonly kind: "library"; readonly clauses: readonly Clause[] }
  | { readonly kind: "unsupported"; readonly why: string };

/** Looks predicates up, for top down and bottom up alike. */
export class Definitions {
  /** The predicates that the knowledge base defines or declares, in order of appearance. */
  readonly own: ReadonlySet<string>;

  constructor(private readonly knowledgeBase: KnowledgeBase) {
    const { predicates, askables, assumables } = knowledgeBase;
    const declared = askables.concat(assumables).map(({ head }) => predicateOf(head));
    this.own = new Set([...predicates.keys(), ...declared].filter((predicate) => !isReserved(predicate)));
  }

  /** Whether a run may change a predicate: it is dynamic, or else has no clauses and no other meaning. */
  mayChange(predicate: string): boolean {
    const { dynamic, predicates } = this.knowledgeBase;
    if (this.own.has(predicate)) return predicates.has(predicate) && dynamic.has(predicate);
    return this.of(predicate, false).kind === "own";
  }

  /** A predicate's definition. The library's own goals see its private predicates, and none of the user's. */
  of(predicate: string, inLibrary: boolean): Definition {
    if (!inLibrary && this.own.has(predicate)) return { kind: "own" };
    if (!inLibrary && predicate === "\\=/2" && this.knowledgeBase.notation === "book")
      return { kind: "control", control: "inequality" };
    const { knowledgeBase } = this;
    const definition = inLibrary
      ? (DESCRIPTIONS.get(predicate)?.definition ?? "library")
      : descriptionIn(knowledgeBase, predicate)?.definition;
    switch (definition) {
      case undefined: {
        const why = knowledgeBase.dynamic.has(predicate)
          ? undefined
          : whyUnsupported(predicate, knowledgeBase);
        return why === undefined ? { kind: "own" } : { kind: "unsupported", why };
      }
      case "native":
        return { kind: "native", builtin: BUILTINS.get(predicate) ?? theLibrary().builtins.get(predicate)! };
      case "library":
        return { kind: "library", clauses: theLibrary().clauses().predicates.get(predicate) ?? [] };
      default:
        return { kind: "control", control: definition };
    }
  }
}

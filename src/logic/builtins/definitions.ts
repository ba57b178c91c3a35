import { whyUnsupported } from "../knowledge-base/checks/unsupported";
import type { Clause, KnowledgeBase } from "../knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../knowledge-base/read";
import { finish } from "../task";
import { predicateOf } from "../terms/term";
import type { Builtin } from "./builtin";
import type { Control } from "./description";
import { DESCRIPTIONS, isReserved } from "./descriptions";
import { LIBRARY_TEXT } from "./library";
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
  private library: KnowledgeBase | undefined;

  constructor(private readonly knowledgeBase: KnowledgeBase) {
    const { predicates, askables, assumables } = knowledgeBase;
    const declared = askables.concat(assumables).map(({ head }) => predicateOf(head));
    this.own = new Set([...predicates.keys(), ...declared].filter((predicate) => !isReserved(predicate)));
  }

  /** A predicate's definition. The library's own goals see its private predicates, and none of the user's. */
  of(predicate: string, inLibrary: boolean): Definition {
    if (!inLibrary && this.own.has(predicate)) return { kind: "own" };
    if (!inLibrary && predicate === "\\=/2" && this.knowledgeBase.notation === "book")
      return { kind: "control", control: "inequality" };
    const definition = DESCRIPTIONS.get(predicate)?.definition ?? (inLibrary ? "library" : undefined);
    switch (definition) {
      case undefined: {
        const why = whyUnsupported(predicate);
        return why === undefined ? { kind: "own" } : { kind: "unsupported", why };
      }
      case "native":
        return { kind: "native", builtin: BUILTINS.get(predicate)! };
      case "library":
        this.library ??= finish(readKnowledgeBase(LIBRARY_TEXT));
        return { kind: "library", clauses: this.library.predicates.get(predicate) ?? [] };
      default:
        return { kind: "control", control: definition };
    }
  }
}

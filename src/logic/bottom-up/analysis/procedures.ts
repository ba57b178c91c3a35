import type { Builtin } from "../../builtins/builtin";
import { LIBRARY_TEXT } from "../../builtins/library";
import { CONTROL, isReserved, LIBRARY, ORDER_DEPENDENT } from "../../builtins/names";
import { BUILTINS } from "../../builtins/registry";
import type { Clause, KnowledgeBase } from "../../knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../knowledge-base/read";
import { whyUnsupported } from "../../knowledge-base/checks/unsupported";
import { finish } from "../../task";
import {
  argumentsOf,
  atomOf,
  dereference,
  isAtom,
  isCompound,
  nameOf,
  predicateOf,
  type Term,
} from "../../terms/term";
import { modesOf, type Modes } from "./modes";

/** What answers a goal, bottom up. */
export type Procedure =
  | { readonly kind: "atom"; readonly predicate: string }
  | { readonly kind: "and" | "or" | "call" | "negation" | "inequality" }
  | { readonly kind: "native"; readonly predicate: string; readonly modes: Modes; readonly builtin: Builtin }
  | {
      readonly kind: "library";
      readonly predicate: string;
      readonly modes: Modes;
      readonly clauses: readonly Clause[];
    }
  | { readonly kind: "meaningless"; readonly why: string };

const CONNECTIVES = new Map<string, Procedure>([
  [",/2", { kind: "and" }],
  ["&/2", { kind: "and" }],
  [";/2", { kind: "or" }],
  ["~/1", { kind: "negation" }],
  ["dif/2", { kind: "inequality" }],
]);
const CALL: Procedure = { kind: "call" };
const ORDER_NAMES = new Map([
  ["!/0", "A cut"],
  ["->/2", "If-then-else"],
  ["once/1", "`once`"],
  ["ignore/1", "`ignore`"],
  ["include/3", "`include`"],
  ["exclude/3", "`exclude`"],
]);

/** Says what each goal of a knowledge base stands for. */
export class Procedures {
  /** The predicates that the knowledge base defines or declares, in order of appearance. */
  readonly defined: ReadonlySet<string>;
  private readonly known = new Map<string, Procedure>();
  private library: KnowledgeBase | undefined;

  constructor(private readonly knowledgeBase: KnowledgeBase) {
    const { predicates, askables, assumables } = knowledgeBase;
    const declared = askables.concat(assumables).map(({ head }) => predicateOf(head));
    this.defined = new Set([...predicates.keys(), ...declared].filter((predicate) => !isReserved(predicate)));
  }

  /** The procedure of a dereferenced goal. The library's own goals never see the knowledge base's predicates. */
  of(goal: Term, inLibrary = false): Procedure {
    if (!isAtom(goal)) return CALL;
    const predicate = predicateOf(goal);
    if (inLibrary) return this.provided(predicate) ?? this.fromLibrary(predicate);
    let procedure = this.known.get(predicate);
    if (!procedure) this.known.set(predicate, (procedure = this.lookUp(predicate)));
    return procedure;
  }

  private lookUp(predicate: string): Procedure {
    if (this.defined.has(predicate)) return { kind: "atom", predicate };
    if (predicate === "\\=/2" && this.knowledgeBase.notation === "book") return { kind: "inequality" };
    if (LIBRARY.has(predicate) && !ORDER_DEPENDENT.has(predicate)) return this.fromLibrary(predicate);
    const why = whyUnsupported(predicate);
    return this.provided(predicate) ?? (why ? { kind: "meaningless", why } : { kind: "atom", predicate });
  }

  private provided(predicate: string): Procedure | undefined {
    if (ORDER_DEPENDENT.has(predicate)) {
      const name = ORDER_NAMES.get(predicate) ?? "Output";
      return {
        kind: "meaningless",
        why: `${name} depends on the order of a search, and bottom up has none.`,
      };
    }
    if (CONTROL.has(predicate)) return CONNECTIVES.get(predicate) ?? CALL;
    const builtin = BUILTINS.get(predicate);
    return builtin && { kind: "native", predicate, modes: modesOf(predicate), builtin };
  }

  private fromLibrary(predicate: string): Procedure {
    this.library ??= finish(readKnowledgeBase(LIBRARY_TEXT));
    const clauses = this.library.predicates.get(predicate) ?? [];
    return { kind: "library", predicate, modes: modesOf(predicate), clauses };
  }
}

/** The goal that `call(G, …)`, `V^G` or a variable stands for. Undefined while that is not an atom. */
export function calledGoal(call: Term): Term | undefined {
  const written = dereference(call);
  if (isCompound(written, "^", 2)) return written.args[1];
  const [first, ...added] = isAtom(written) && nameOf(written) === "call" ? argumentsOf(written) : [written];
  const goal = dereference(first ?? written);
  return isAtom(goal) ? atomOf(nameOf(goal), argumentsOf(goal).concat(added)) : undefined;
}

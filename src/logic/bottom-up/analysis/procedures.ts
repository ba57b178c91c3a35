import { libraryGoalIn, unqualified } from "../../builtins/goals";
import type { Builtin } from "../../builtins/builtin";
import { Definitions } from "../../builtins/definitions";
import type { Modes } from "../../builtins/description";
import { DESCRIPTIONS } from "../../builtins/descriptions";
import type { Clause, KnowledgeBase } from "../../knowledge-base/knowledge-base";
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

/** What answers a goal, bottom up. */
export type BodyProcedure =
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

const CALL: BodyProcedure = { kind: "call" };
const SYMBOL_NAMES = new Map([
  ["!/0", "A cut"],
  ["->/2", "If-then-else"],
]);

/** Says what each goal of a knowledge base stands for. */
export class Procedures {
  private readonly definitions: Definitions;
  private readonly known = new Map<string, BodyProcedure>();

  constructor(knowledgeBase: KnowledgeBase) {
    this.definitions = new Definitions(knowledgeBase);
  }

  /** The predicates that the knowledge base defines or declares, in order of appearance. */
  get defined(): ReadonlySet<string> {
    return this.definitions.own;
  }

  /** The procedure of a dereferenced goal. */
  of(goal: Term, inLibrary = false): BodyProcedure {
    if (!isAtom(goal)) return CALL;
    const named = libraryGoalIn(goal);
    if (named && this.defined.has(predicateOf(named)))
      return {
        kind: "meaningless",
        why: `Bottom up cannot tell the library's ${predicateOf(named)} from this text's own.`,
      };
    const predicate = predicateOf(goal);
    if (inLibrary) return this.lookUp(predicate, true);
    let procedure = this.known.get(predicate);
    if (!procedure) this.known.set(predicate, (procedure = this.lookUp(predicate, false)));
    return procedure;
  }

  private lookUp(predicate: string, inLibrary: boolean): BodyProcedure {
    const definition = this.definitions.of(predicate, inLibrary);
    if (definition.kind === "own") return { kind: "atom", predicate };
    if (definition.kind === "unsupported") return { kind: "meaningless", why: definition.why };
    const { effect, modes = [] } = DESCRIPTIONS.get(predicate) ?? {};
    if (definition.kind === "control") {
      const { control } = definition;
      if (control !== "if" && control !== "cut" && control !== "catch") return { kind: control };
    } else if (!effect) return { ...definition, predicate, modes };
    const name =
      effect === "output" ? "Output" : (SYMBOL_NAMES.get(predicate) ?? `\`${predicate.split("/")[0]}\``);
    return { kind: "meaningless", why: `${name} depends on the order of a search, and bottom up has none.` };
  }
}

/** The goal that `call(G, …)`, `V^G` or a variable stands for. Undefined while that is not an atom. */
export function calledGoal(call: Term): Term | undefined {
  const written = dereference(call);
  if (isCompound(written, "^", 2) || isCompound(written, ":", 2)) return written.args[1];
  const [first, ...added] = isAtom(written) && nameOf(written) === "call" ? argumentsOf(written) : [written];
  const goal = added.length > 0 ? unqualified(first!) : dereference(first ?? written);
  return isAtom(goal) ? atomOf(nameOf(goal), argumentsOf(goal).concat(added)) : undefined;
}

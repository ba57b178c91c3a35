// The course's procedure for a false conclusion. If every atom in the body of the clause that proved it is true in
// the intended interpretation, that clause is wrong; if one is false, debug that one.
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { argumentsOf, Compound, dereference, isAtom, predicateOf, type Term } from "../../logic/terms/term";
import { isGround } from "../../logic/terms/variables";
import type { Derivation } from "../../logic/top-down/replay/derivation";
import { innerTree } from "../../logic/top-down/replay/inner-tree";
import { StepFormatter, placeOf, type ClausePlace } from "../../logic/top-down/replay/step-formatter";
import { shownStep, type Step } from "../../logic/top-down/replay/node";
import { typedForm, variantKey } from "./goals";

/** Whether atoms are true in the intended interpretation, by their keys. */
export type Verdicts = readonly (readonly [key: string, isTrue: boolean])[];

/** A goal that a proof relied on. */
export interface Premise {
  readonly text: string;
  readonly key: string;
  /** `otherwise` is a condition that failed, and `gathering` a `findall` or the like. */
  readonly kind: "clause" | "built-in" | "negation" | "otherwise" | "gathering" | "reply" | "assumption";
  /** It has variables, and so is true only if all of its instances are. */
  readonly general: boolean;
  /** What has been said of it. A built-in is true without asking. */
  readonly verdict: boolean | undefined;
  /** The goal of its inner search, as a query. */
  readonly inner: string | undefined;
}

/** The query, or a false atom and the clause that proved it. */
export interface Suspect {
  readonly proved:
    { readonly atom: string; readonly clause: string; readonly place: ClausePlace } | undefined;
  readonly premises: readonly Premise[];
}

/** Where the procedure has got to. The finding is about the last suspect. */
export interface BugSearch {
  readonly suspects: readonly Suspect[];
  readonly finding:
    /** This premise needs a verdict; or it is false, and no clause proved it. */
    | { readonly kind: "question" | "false-premise"; readonly premise: Premise }
    /** Every premise is true: the clause is wrong, or the answer is right after all. */
    | { readonly kind: "wrong-clause" | "right-answer" };
}

const NEGATIONS = new Set(["~/1", "\\+/1", "not/1"]);

/** Follows the verdicts down the proof of an answer that is said to be wrong. */
export function* findBuggyClause(derivation: Derivation, verdicts: Verdicts): Task<BugSearch> {
  const proof = new Proof(derivation);
  const known = new Map(verdicts);
  const suspects: Suspect[] = [];
  for (let id = -1; ;) {
    const parts: { id: number; premise: Premise }[] = [];
    for (const part of proof.reliedOnBy(id))
      yield void parts.push({ id: part, premise: proof.premise(part) });
    const asked = parts.filter(({ premise }) => premise.kind !== "built-in");
    // To call an answer wrong is to call its atom false, if it has only one.
    const only = id < 0 && asked.length === 1 ? asked[0]!.premise.key : undefined;
    if (only !== undefined && !known.has(only)) known.set(only, false);
    for (const part of asked) part.premise = { ...part.premise, verdict: known.get(part.premise.key) };
    suspects.push({ proved: proof.provedBy(id), premises: parts.map(({ premise }) => premise) });

    const wrong = parts.find(({ premise }) => premise.verdict === false);
    const open = parts.find(({ premise }) => premise.verdict === undefined);
    if (wrong?.premise.kind === "clause") id = wrong.id;
    else if (wrong) return { suspects, finding: { kind: "false-premise", premise: wrong.premise } };
    else if (open) return { suspects, finding: { kind: "question", premise: open.premise } };
    else return { suspects, finding: { kind: id < 0 ? "right-answer" : "wrong-clause" } };
  }
}

/** A finished proof tree, read with the answer's bindings. */
class Proof {
  private readonly children = new Map<number, number[]>();
  private readonly formatter: StepFormatter;

  constructor(private readonly derivation: Derivation) {
    const { tree, proof } = derivation;
    this.formatter = new StepFormatter(tree, displayOf(tree.resolution.knowledgeBase));
    for (const [id, { parent }] of proof.entries())
      if (!this.children.get(parent)?.push(id)) this.children.set(parent, [id]);
  }

  /** An atom's children, with each connective replaced by the parts of it that were proved. */
  reliedOnBy(id: number): number[] {
    const found: number[] = [];
    const pending = (this.children.get(id) ?? []).toReversed();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const step = this.stepOn(next);
      const kind = step && this.formatter.kindOf(step);
      if (kind !== "cut" && (kind !== "connective" || isElse(step!))) found.push(next);
      if (kind === "connective")
        for (const part of (this.children.get(next) ?? []).toReversed()) pending.push(part);
    }
    return found;
  }

  provedBy(id: number): Suspect["proved"] {
    const clause = this.stepOn(id)?.clause;
    const { display } = this.formatter;
    return (
      clause && { atom: display.query(this.atom(id)), clause: display.clause(clause), place: placeOf(clause) }
    );
  }

  premise(id: number): Premise {
    const { tree, nodes, proof } = this.derivation;
    const { knowledgeBase } = tree.resolution;
    const kind = this.kindOf(id);
    const { goal, resolved } = proof[id]!;
    let atom = this.atom(id);
    let inner: Term | undefined;
    if (kind === "otherwise") {
      // The condition failed as it stood then, whatever was bound later.
      tree.visit(nodes[resolved - 1]!);
      inner = conditionOf(goal.atom(tree.resolution.bindings));
      atom = new Compound("\\+", [inner]);
    } else if (kind === "negation" || kind === "gathering") {
      inner = innerTree(tree, nodes[resolved - 1]!, goal)?.query.term;
      if (kind === "gathering") atom = this.atom(id);
    }
    return {
      text: this.formatter.display.goal(atom),
      key: variantKey(atom, knowledgeBase) ?? `${this.formatter.display.goal(atom)} (atom ${id})`,
      kind,
      general: inner === undefined && !isGround(atom),
      verdict: kind === "built-in" ? true : undefined,
      inner: inner === undefined ? undefined : typedForm(inner, knowledgeBase),
    };
  }

  private kindOf(id: number): Premise["kind"] {
    const step = this.stepOn(id);
    const kind = step && this.formatter.kindOf(step);
    if (kind === "clause" || kind === "reply" || kind === "assumption") return kind;
    if (kind === "connective") return "otherwise";
    if (kind !== "inner-search") return "built-in";
    const { atom } = step!.goal.call;
    return isAtom(atom) && NEGATIONS.has(predicateOf(atom)) ? "negation" : "gathering";
  }

  /** The step that resolved an atom. An inequality that was left over has none. */
  private stepOn(id: number): Step | undefined {
    const { nodes, proof, selected } = this.derivation;
    const resolved = proof[id]?.resolved ?? Infinity;
    return selected[resolved] === id ? shownStep(nodes[resolved]!) : undefined;
  }

  private atom(id: number): Term {
    const { tree, nodes, proof } = this.derivation;
    tree.visit(nodes.at(-1)!);
    return proof[id]!.goal.atom(tree.resolution.bindings);
  }
}

function isElse({ goal, alternative }: Step): boolean {
  return goal.call.procedure.kind === "if" && alternative === 1;
}

/** The C of `C -> T ; E`. */
function conditionOf(conditional: Term): Term {
  const firstArgument = (term: Term) => argumentsOf(dereference(term) as Compound)[0]!;
  return firstArgument(firstArgument(conditional));
}

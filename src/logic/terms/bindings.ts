import { stackOf } from "../stack";
import { LONG_WALK, Pairs } from "./sharing";
import { Compound, dereference, sameLeaf, Variable, type Term } from "./term";

/** The value of `trailedBelow` that has every binding trailed. Infinity would make the field a slow, boxed float. */
export const TRAIL_ALL = 2 ** 30 - 1;

/** The substitution that a derivation has built so far. It lives in the variables; the trail undoes it. */
export class Bindings {
  /** The bound variables, in the order of binding. */
  readonly trail = stackOf<Variable>();
  /** How many variables have been made, which is the next one's index. */
  nextVariableId = 0;
  /** How many renamings there have been, which is the latest subscript. */
  renamings = 0;
  /** Variables from this index on are not trailed, because nothing can backtrack to when they existed. */
  trailedBelow = TRAIL_ALL;
  /** Compounds visited or built so far. Built-ins add their own work to it. */
  effort = 0;
  private readonly unifying = stackOf<Term>();
  private readonly checking = stackOf<Compound>();

  /** A new variable that looks like no other. */
  fresh(name = "_"): Variable {
    return new Variable(name, this.nextVariableId++, ++this.renamings);
  }

  /** Binds an unbound variable, which must not occur in the term. */
  bind(variable: Variable, term: Term): void {
    variable.value = term;
    if (variable.index < this.trailedBelow) this.trail.push(variable);
  }

  /** Binds an unbound variable to a compound, unless the occurs check forbids it. */
  bindChecked(variable: Variable, term: Compound): boolean {
    if (!variable.unshared && this.occurs(variable, term)) return false;
    this.bind(variable, term);
    return true;
  }

  /** Unbinds all that was bound since the trail had this length. */
  undo(length: number): void {
    const { trail } = this;
    while (trail.length > length) trail.pop()!.value = undefined;
  }

  /** Extends the bindings by a most general unifier. After a failure the caller undoes the partial work. */
  unify(left: Term, right: Term): boolean {
    left = dereference(left);
    right = dereference(right);
    if (!(left instanceof Compound) || !(right instanceof Compound)) return this.unifyLeaf(left, right);
    const { args } = left;
    const others = right.args;
    if (left.name !== right.name || args.length !== others.length) return false;
    this.effort += args.length >> 3;
    // Where a search fails, it is mostly on two different constants. Looking for them first saves binding and undoing.
    for (let i = 0; i < args.length; i++) {
      const part = args[i]!;
      if (typeof part !== "string") continue;
      const other = dereference(others[i]!);
      if (typeof other === "string" && other !== part) return false;
    }
    // Most compounds are flat, and need no stack.
    for (let i = 0; i < args.length; i++) if (!this.unifyPart(args[i]!, others[i]!)) return false;
    return true;
  }

  /** Unifies a term with a constant or a small integer. */
  unifyConstant(term: Term, constant: string | number): boolean {
    while (term instanceof Variable) {
      if (term.value === undefined) {
        this.bind(term, constant);
        return true;
      }
      term = term.value;
    }
    return term === constant;
  }

  private unifyPart(left: Term, right: Term): boolean {
    while (left instanceof Variable) {
      if (left.value === undefined) return this.unifyVariable(left, right);
      left = left.value;
    }
    if (typeof left === "string") return this.unifyConstant(right, left);
    return left instanceof Compound ? this.unifyDeep(left, right) : this.unifyLeaf(left, dereference(right));
  }

  private unifyDeep(left: Term, right: Term): boolean {
    const pending = this.unifying;
    let pairs: Pairs | undefined;
    let visited = 0;
    for (;;) {
      left = dereference(left);
      right = dereference(right);
      if (left instanceof Compound && right instanceof Compound) {
        if (left.name !== right.name || left.args.length !== right.args.length) break;
        if (++visited === LONG_WALK) pairs = new Pairs();
        if (left !== right && !pairs?.met(left, right)) {
          this.effort += 1 + (left.args.length >> 3);
          for (let i = left.args.length - 1; i > 0; i--) pending.push(right.args[i]!, left.args[i]!);
          left = left.args[0]!;
          right = right.args[0]!;
          continue;
        }
      } else if (!this.unifyLeaf(left, right)) break;
      if (pending.length === 0) return true;
      left = pending.pop()!;
      right = pending.pop()!;
    }
    while (pending.length > 0) pending.pop();
    return false;
  }

  /** Whether two terms are the same already, could still become so, or never can. Binds nothing. */
  relate(left: Term, right: Term): "identical" | "unifiable" | "different" {
    const { trailedBelow } = this;
    const length = this.trail.length;
    this.trailedBelow = TRAIL_ALL;
    const unified = this.unify(left, right);
    const bound = this.trail.length > length;
    this.undo(length);
    this.trailedBelow = trailedBelow;
    return !unified ? "different" : bound ? "unifiable" : "identical";
  }

  /** The occurs check: whether an unbound variable is inside a compound. */
  occurs(variable: Variable, term: Compound): boolean {
    if (term.closed) return false;
    const pending = this.checking;
    let visitor: object | undefined;
    let visited = 0;
    for (let next: Compound | undefined = term; next !== undefined; next = pending.pop()) {
      if (++visited >= LONG_WALK) {
        if (next.visitor === (visitor ??= {})) continue;
        next.visitor = visitor;
      }
      const { args } = next;
      for (let i = args.length - 1; i >= 0; i--) {
        const part = dereference(args[i]!);
        if (part instanceof Compound) {
          if (!part.closed) pending.push(part);
        } else if (part === variable) {
          pending.length = 0;
          return true;
        }
      }
    }
    this.effort += visited;
    return false;
  }

  private unifyLeaf(left: Term, right: Term): boolean {
    if (left instanceof Variable) return this.unifyVariable(left, right);
    if (right instanceof Variable) return this.unifyVariable(right, left);
    return sameLeaf(left, right);
  }

  /** Unifies an unbound variable with any term. */
  private unifyVariable(variable: Variable, term: Term): boolean {
    for (; term instanceof Variable; term = term.value) {
      if (term.value !== undefined) continue;
      if (term === variable) return true;
      term.unshared = variable.unshared = false;
      // Of two variables the younger is bound, so that unifiers keep the query's names.
      if (term.index > variable.index) this.bind(term, variable);
      else this.bind(variable, term);
      return true;
    }
    if (term instanceof Compound) return this.bindChecked(variable, term);
    this.bind(variable, term);
    return true;
  }
}

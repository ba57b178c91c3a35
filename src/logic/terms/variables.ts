import type { Meter } from "../work-meter";
import { forks, LONG_WALK } from "./sharing";
import { Compound, dereference, isClosed, Variable, type Term } from "./term";

/** The first unbound variable of a term, from the left, that passes the test. */
export function findVariable(
  term: Term,
  test: (variable: Variable) => boolean,
  meter?: Meter,
): Variable | undefined {
  const pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const part = dereference(next);
    if (part instanceof Variable && test(part)) return part;
    if (!(part instanceof Compound) || part.closed || part.visitor === pending) continue;
    part.visitor = pending;
    if (meter) meter.effort++;
    for (let i = part.args.length - 1; i >= 0; i--) pending.push(part.args[i]!);
  }
  return undefined;
}

/** The distinct unbound variables of a term, in order of first occurrence. */
export function variablesOf(term: Term, meter?: Meter): Variable[] {
  const found = new Set<Variable>();
  findVariable(term, (variable) => !found.add(variable), meter);
  return [...found];
}

/** Whether a term has no unbound variable. */
export function isGround(term: Term, meter?: Meter): boolean {
  return findVariable(term, () => true, meter) === undefined;
}

/**
 * A copy of a term that no longer depends on the bindings, with each unbound variable replaced.
 * The replacement is not walked again, so this applies a substitution simultaneously.
 */
export function substitute(term: Term, replace: (variable: Variable) => Term, meter?: Meter): Term {
  const open: { original: Compound; args: Term[] }[] = [];
  let copies: Map<Compound, Compound> | undefined;
  let visited = 0;
  for (let next = term; ;) {
    let copy = dereference(next);
    if (copy instanceof Variable) copy = replace(copy);
    else if (copy instanceof Compound && !copy.closed) {
      const known = copies?.get(copy);
      if (!known) {
        if (++visited === LONG_WALK) copies = new Map();
        open.push({ original: copy, args: [] });
        next = copy.args[0]!;
        continue;
      }
      copy = known;
    }
    let parent = open.at(-1);
    while (parent && parent.args.push(copy) === parent.original.args.length) {
      // The slice drops the spare room that pushing reserves.
      copy = new Compound(parent.original.name, parent.args.slice());
      open.pop();
      // The start of a list is remembered too, so that a long one that occurs twice is copied once.
      if (copies && (forks(copy) || open.at(-1)?.original.name !== copy.name))
        copies.set(parent.original, copy);
      parent = open.at(-1);
    }
    if (!parent) {
      if (meter) meter.effort += visited;
      return copy;
    }
    next = parent.original.args[parent.args.length]!;
  }
}

/** A copy of a term in which each distinct unbound variable is replaced, once, by a new one. */
export function renameApart(term: Term, fresh: (variable: Variable) => Variable, meter?: Meter): Term {
  if (isClosed(term)) return term;
  const flat = term instanceof Compound ? groundCopy(term) : undefined;
  if (flat && meter) meter.effort++;
  if (flat) return flat;
  let renamed: Map<Variable, Variable> | undefined;
  const rename = (variable: Variable) => {
    renamed ??= new Map();
    if (!renamed.has(variable)) renamed.set(variable, fresh(variable));
    return renamed.get(variable)!;
  };
  return substitute(term, rename, meter);
}

/** The copy of a compound whose arguments all stand for closed terms, as most templates of `findall` do. */
function groundCopy({ name, args }: Compound): Compound | undefined {
  const values = args.map(dereference);
  return values.every(isClosed) ? new Compound(name, values, true) : undefined;
}

/**
 * A copy of a term whose variables are, from the left, those of a list, which is lengthened if it runs out.
 * Two terms are variants exactly when their copies with one list are identical.
 */
export function withVariablesFrom(variables: Variable[], term: Term, meter?: Meter): Term {
  let seen = 0;
  return renameApart(term, () => (variables[seen++] ??= new Variable(`X${seen}`, seen)), meter);
}

/** The term as it stands now: a copy that looks the same whatever is bound or unbound later. */
export function snapshot(term: Term, meter?: Meter): Term {
  return renameApart(term, ({ name, index, subscript }) => new Variable(name, index, subscript), meter);
}

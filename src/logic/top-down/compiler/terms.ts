// Code for terms: what speed/head-matching.ts does with a pattern, written out for one pattern.
// In it, `B` is the bindings, and `v0`, `v1`, … are the values of the clause's variables.
import { COMPOUND, DEEP, FIXED, MET, NEW, type Pattern } from "../speed/pattern";
import { commas, js, TooLarge, type Code, type Source } from "./source";

/** Statements that work a term out, and the expression for it afterwards. */
export interface Value {
  readonly code: Code;
  readonly term: Code;
}

// These are quicker than `instanceof`. The subclass of Variable is only in clauses as read, never in a search.
export const isVariable = (term: Code) => js`(${term}.constructor === V)`;
export const isCompound = (term: Code) => js`(${term}.constructor === C)`;

/** Dereferences the term in a local variable. */
export function follow(term: Code): Code {
  return js`while (${isVariable(term)} && ${term}.value !== undefined) ${term} = ${term}.value;`;
}

/** The values of all a clause's variables, with commas between them. */
export function variablesUpTo(length: number): Code {
  return commas(Array.from({ length }, (_, number) => js`v${number}`));
}

/** A pattern and those that follow it. */
export function patternsFrom(first: Pattern | undefined): Pattern[] {
  const patterns = [];
  for (let pattern = first; pattern; pattern = pattern.next) patterns.push(pattern);
  return patterns;
}

/** The numbers of the variables in some patterns. */
export function variablesIn(patterns: readonly Pattern[]): number[] {
  return patterns.flatMap(({ kind, number, first }) =>
    kind === MET ? [number] : variablesIn(patternsFrom(first)),
  );
}

/** Unifies a pattern with a term, or else runs `fail`. */
export function unify(source: Source, pattern: Pattern, term: Code, fail: Code): Code {
  if (pattern.kind === DEEP) throw new TooLarge();
  const t = source.temporary();
  if (pattern.kind === NEW) return js`v${pattern.number} = ${term};`;
  if (pattern.kind === MET) return js`if (!B.unify(v${pattern.number}, ${term})) ${fail}`;
  const start = js`let ${t} = ${term}; ${follow(t)}`;
  if (pattern.kind === FIXED) {
    const constant = source.constant(pattern.term);
    if (typeof pattern.term !== "string" && typeof pattern.term !== "number")
      return js`if (!B.unify(${constant}, ${term})) ${fail}`;
    // Comparing values of one type is much quicker than comparing any two.
    const type = typeof pattern.term === "string" ? js`"string"` : js`"number"`;
    return js`${start}
      if ${isVariable(t)} B.bind(${t}, ${constant});
      else if (typeof ${t} !== ${type} || ${t} !== ${constant}) ${fail}`;
  }
  const args = source.temporary();
  const built = build(source, pattern, { variable: t, fail });
  return js`${start}
    if ${isCompound(t)} {
      const ${args} = ${t}.args;
      if (${t}.name !== ${source.constant(pattern.name)} || ${args}.length !== ${pattern.number}) ${fail}
      ${patternsFrom(pattern.first).map((part, i) => unify(source, part, js`${args}[${i}]`, fail))}
    } else if ${isVariable(t)} {
      ${built.code}
      B.bind(${t}, ${built.term});
    } else ${fail}`;
}

/** The variable that a term is built for, and what to do if it occurs in that term. */
interface OccursCheck {
  readonly variable: Code;
  readonly fail: Code;
}

/** Builds the term that a pattern stands for. The occurs check need only look at the parts that are not new. */
export function build(source: Source, pattern: Pattern, check?: OccursCheck): Value {
  if (pattern.kind === DEEP) throw new TooLarge();
  source.reserve(1);
  if (pattern.kind === MET) return { code: js``, term: js`v${pattern.number}` };
  if (pattern.kind === FIXED) return { code: js``, term: source.constant(pattern.term) };
  const [term, closed] = [source.temporary(), source.temporary()];
  const parts = patternsFrom(pattern.first).map((part) => buildArgument(source, part, closed, check));
  const args = commas(parts.map((part) => part.term));
  const code = js`let ${closed} = true;
    ${parts.map((part) => part.code)}
    B.effort++;
    const ${term} = new C(${source.constant(pattern.name)}, [${args}], ${closed});`;
  return { code, term };
}

/** Builds an argument of a compound, and clears that compound's `closed` if the argument may hold a variable. */
function buildArgument(source: Source, pattern: Pattern, closed: Code, check?: OccursCheck): Value {
  const t = source.temporary();
  if (pattern.kind === NEW) {
    const made = js`new V(${source.constant(pattern.name)}, B.nextVariableId++, B.renamings, false)`;
    return { code: js`const ${t} = v${pattern.number} = ${made}; ${closed} = false;`, term: t };
  }
  const { code, term } = build(source, pattern, check);
  if (pattern.kind === COMPOUND) return { code: js`${code} if (!${term}.closed) ${closed} = false;`, term };
  if (pattern.kind === FIXED) return { code, term };
  return {
    // Terms of every kind come here, and `isVariable` is slow at a place that sees many. So constants are kept from it.
    code: js`let ${t} = ${term};
      while (typeof ${t} === "object") {
        if ${isVariable(t)} {
          if (${t}.value !== undefined) { ${t} = ${t}.value; continue; }
          ${!!check && js`if (${t} === ${check.variable}) ${check.fail}`}
          ${closed} = ${t}.unshared = false;
        } else if (${isCompound(t)} && !${t}.closed) {
          ${!!check && js`if (!${check.variable}.unshared && B.occurs(${check.variable}, ${t})) ${check.fail}`}
          ${closed} = false;
        }
        break;
      }`,
    term: t,
  };
}

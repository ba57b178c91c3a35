// Code for clauses: what the depth-first search and `replaceByClause` do, written out for one predicate.
// Its parameters are those of PredicateCode, with the call's arguments in `a0`, `a1`, ….
import { argumentsOf } from "../../terms/term";
import { Frame, Goal, prepend } from "../goal";
import type { Predicate, PreparedClause } from "../predicate";
import { ChoicePoint } from "../search/choice-stack";
import type { Guard } from "../speed/guard";
import type { Column } from "../speed/small-index";
import { OPERATORS } from "./arithmetic";
import { builtInStep, countStep, make, type Unmade } from "./goals";
import { commas, js, type Code, type Source } from "./source";
import { build, follow, isCompound, isVariable, patternsFrom, unify } from "./terms";

/** Writes the function for a small predicate, or for one clause of any predicate. */
export class PredicateWriter {
  private readonly args: readonly Code[];

  constructor(
    private readonly source: Source,
    private readonly predicate: Predicate,
  ) {
    const { length } = argumentsOf(predicate.clauses[0]!.head);
    source.reserve(length);
    this.args = Array.from({ length }, (_, i) => js`a${i}`);
  }

  /** Takes the first clause that resolves, and only then leaves a choice point for the set of the others. */
  allClauses(clauses: readonly PreparedClause[]): Code {
    const { source, args, predicate } = this;
    const attempts = clauses.map(
      (clause, number) => js`if ((set & ${1 << number}) !== 0) {
        set ^= ${1 << number};
        B.trailedBelow = set !== 0 ? firstId : trailedBelow;
        head: {
          ${this.head(clause, js`break head;`)}
          ${
            number < clauses.length - 1 &&
            js`if (set !== 0) {
              point ??= new ${source.constant(ChoicePoint)}(
                trail, firstId, renamings, step, R.assumed, next, from, 0, run, [${commas(args)}]);
              point.rest = set;
              S.stack.points.push(point);
            }`
          }
          ${countStep(number)}
          ${this.body(clause, true)}
        }
        if (set === 0) return undefined;
        B.undo(trail); B.nextVariableId = firstId; B.renamings = renamings;
      }`,
    );
    return js`function run(S, next, from, point, ${commas(args)}) {
      const R = S.resolution, B = R.bindings;
      call: for (;;) {
        let set = ${(1 << clauses.length) - 1};
        if (point === undefined) {
          index: { ${this.index(predicate.small!.first)} }
          ${predicate.guards?.map((guard, number) => !!guard && this.guard(guard, number)) ?? false}
        } else {
          set = point.rest;
          ${args.map((argument, i) => js`${argument} = point.args[${i}];`)}
        }
        const trail = B.trail.length, firstId = B.nextVariableId, renamings = B.renamings;
        const trailedBelow = B.trailedBelow, step = R.length;
        ${attempts}
        return undefined;
      }
    }`;
  }

  /** Takes a clause that the plain search has chosen. */
  oneClause(clause: PreparedClause, number: number): Code {
    return js`function (S, next, from, point, ${commas(this.args)}) {
      const R = S.resolution, B = R.bindings, step = R.length;
      ${this.head(clause, js`return undefined;`)}
      ${countStep(number)}
      ${this.body(clause, false)}
    }`;
  }

  /** Narrows the set as `SmallIndex.candidates` does. */
  private index(first: Column | undefined): Code[] {
    const code: Code[] = [];
    for (let column = first; column; column = column.next) {
      const { position, names, sets, open, others } = column;
      const term = this.args[position]!;
      const named = (name: Code) =>
        js`${names.map((known, i) => js`${name} === ${this.source.constant(known)} ? ${open | sets[i]!} :`)} ${open}`;
      code.push(js`${follow(term)}
        if ${isCompound(term)} set &= ${named(js`${term}.name`)};
        else if (typeof ${term} === "string") set &= ${named(term)};
        else if (!${isVariable(term)}) set &= ${open | others};
        if ((set & (set - 1)) === 0) break index;`);
    }
    return code;
  }

  /** Takes a clause out of the set if `Guard.rulesOut` would. */
  private guard({ relation, left, right }: Guard, number: number): Code {
    const [a, b] = [left, right].map(
      ({ position, integer }) => this.args[position] ?? this.source.constant(integer),
    ) as [Code, Code];
    return js`${left.position >= 0 && follow(a)} ${right.position >= 0 && follow(b)}
      if (typeof ${a} === "number" && typeof ${b} === "number" && !(${a} ${OPERATORS[relation]} ${b}))
        set &= ${~(1 << number)};`;
  }

  private head({ head, variables }: PreparedClause, fail: Code): Code {
    this.source.reserve(variables);
    return js`B.effort += 2;
      ${variables > 0 && js`let ${commas(variablesUpTo(variables))}; B.renamings++;`}
      ${patternsFrom(head).map((pattern, i) => unify(this.source, pattern, this.args[i]!, fail))}`;
  }

  /**
   * Takes the cuts, `=` and arithmetic that open a body, and goes straight on to the call after them, so that these goals
   * are never built. Where it has to stop, it leaves the block `body`, and gives the goals from number `at` on.
   */
  private body(clause: PreparedClause, mayLoop: boolean): Code {
    const { source } = this;
    const { body } = clause;
    if (body.length === 0) return js`return next;`;
    const unmade: Unmade = new Map(
      patternsFrom(clause.locals).map(({ number, name }, i) => [
        number,
        js`v${number} ??= new V(${source.constant(name)}, localId + ${i}, B.renamings, true);`,
      ]),
    );
    const locals = [...unmade.values()];
    source.reserve(body.length);
    const steps: Code[] = [];
    for (const call of body) {
      const step =
        call.procedure.kind === "cut"
          ? js`S.stack.prune(step); B.effort += 2; ${countStep(0)}`
          : builtInStep(source, call, unmade, js`break body;`);
      if (!step) break;
      steps.push(js`if (B.effort >= S.until) break body; ${step} at++;`);
    }
    const rests = Array.from({ length: steps.length + 1 }, (_, at) => body.slice(at));
    return js`const localId = B.nextVariableId;
      B.nextVariableId += ${locals.length};
      B.effort += ${body.length};
      let at = 0;
      body: {
        ${steps}
        ${steps.length === body.length ? js`return next;` : this.call(clause, steps.length, unmade, mayLoop)}
      }
      ${locals}
      return ${source.constant(prepend)}(${source.constant(rests)}[at], ${this.frame(clause)}, next);`;
  }

  /** Goes on to a goal of a body, if its predicate has code. */
  private call(clause: PreparedClause, at: number, unmade: Unmade, mayLoop: boolean): Code | false {
    const { source, predicate } = this;
    const { predicate: callee, args: patterns } = clause.body[at]!;
    // The frames inside the library name the goal that entered it, so that goal has to be built.
    if (!callee?.small || callee.inLibrary !== predicate.inLibrary) return false;
    source.reserve(patterns.length);
    const args = patterns.map((pattern) => build(source, pattern));
    const later = clause.body
      .slice(at + 1)
      .reduceRight(
        (rest, call) => js`new ${source.constant(Goal)}(${source.constant(call)}, frame, ${rest})`,
        js`next`,
      );
    const prepare = js`if (B.effort >= S.until) break body;
      ${make(unmade, [...unmade.keys()])}
      ${args.map(({ code }) => code)}
      ${at + 1 < clause.body.length && js`const frame = ${this.frame(clause)}; next = ${later};`}`;
    if (mayLoop && callee === predicate)
      return js`${prepare} ${args.map(({ term }, i) => js`a${i} = ${term};`)} point = undefined; continue call;`;
    return js`const code = ${source.constant(callee)}.code;
      if (code === undefined) break body;
      ${prepare}
      return code(S, next, from, undefined, ${commas(args.map(({ term }) => term))});`;
  }

  /** A frame for a clause. Only a bounded search reads its depth, and only one that may ask reads its parent. */
  private frame({ variables }: PreparedClause): Code {
    const within = js`from.frame.within ${this.predicate.inLibrary && js`?? from`}`;
    const values = commas(variablesUpTo(variables));
    return js`new ${this.source.constant(Frame)}([${values}], step, 0, step, ${within}, undefined)`;
  }
}

function variablesUpTo(length: number): Code[] {
  return Array.from({ length }, (_, number) => js`v${number}`);
}

// Code for clauses: what the depth-first search and `replaceByClause` do, written out for one predicate.
// Its parameters are those of PredicateCode, with the call's arguments in `a0`, `a1`, ….
import { argumentsOf } from "../../terms/term";

import type { Predicate, PreparedClause } from "../predicate";
import type { Program } from "../program";
import { ChoicePoint } from "../search/choice-stack";
import type { Guard } from "../speed/guard";
import type { Column } from "../speed/small-index";
import { OPERATORS } from "./arithmetic";
import { BodyWriter } from "./bodies";
import { countStep, FAIL } from "./goals";
import { commas, js, type Code, type Source } from "./source";
import { follow, isCompound, isVariable, patternsFrom, unify, variablesUpTo } from "./terms";

/** Writes the function for a small predicate, or for one clause of a large one. */
export class PredicateWriter {
  private readonly args: readonly Code[];

  constructor(
    private readonly source: Source,
    private readonly program: Program,
    private readonly predicate: Predicate,
  ) {
    const { length } = argumentsOf(predicate.clauses[0]!.head);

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

  /** Takes a clause that an index has chosen. */
  oneClause(clause: PreparedClause, number: number): Code {
    return js`function (S, next, from, args) {
      ${this.args.map((argument, i) => js`const ${argument} = args[${i}];`)}
      const R = S.resolution, B = R.bindings, step = R.length;
      ${this.head(clause, FAIL)}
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

  private head({ head, body, variables }: PreparedClause, fail: Code): Code {
    this.source.reserve(variables + body.length);
    return js`B.effort += 2;
      ${variables > 0 && js`let ${variablesUpTo(variables)}; B.renamings++;`}
      ${patternsFrom(head).map((pattern, i) => unify(this.source, pattern, this.args[i]!, fail))}`;
  }

  private body(clause: PreparedClause, isInLoop: boolean): Code {
    return new BodyWriter(this.source, this.program, this.predicate, clause, isInLoop).write();
  }
}

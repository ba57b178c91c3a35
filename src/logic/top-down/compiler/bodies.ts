// Code for a clause's body, after its head has been unified at step number `step`.
import type { Call } from "../call";
import { Frame, Goal, prepend } from "../goal";
import type { Predicate, PreparedClause } from "../predicate";
import type { Program } from "../program";
import { countStep, GoalWriter } from "./goals";
import { commas, js, type Code, type Source } from "./source";
import { build, patternsFrom, variablesUpTo } from "./terms";

/**
 * Takes the cuts, `=` and arithmetic that open a body, and goes straight on to the call after them, so that these goals
 * are never built. Where the code has to stop, it leaves the block `body`, and builds the goals that are `left`.
 */
export class BodyWriter {
  constructor(
    private readonly source: Source,
    private readonly program: Program,
    private readonly predicate: Predicate,
    private readonly clause: PreparedClause,
    /** Whether the code is inside the loop `call`, which calls the same predicate again. */
    private readonly isInLoop: boolean,
  ) {}

  write(): Code {
    const { source, program, clause } = this;
    if (clause.body.length === 0) return js`return next;`;
    const locals = new Map(
      patternsFrom(clause.locals).map(({ number, name }, i) => [
        number,
        js`v${number} ??= new V(${source.constant(name)}, localId + ${i}, B.renamings, true);`,
      ]),
    );
    return js`const localId = B.nextVariableId;
      B.nextVariableId += ${locals.size};
      B.effort += ${clause.body.length};
      let left;
      body: { ${this.steps(clause.body, new GoalWriter(source, program, js`break body;`, new Map(locals)))} }
      ${[...locals.values()]}
      return ${source.constant(prepend)}(left, ${this.frame()}, next);`;
  }

  private steps(goals: readonly Call[], writer: GoalWriter): Code {
    const [goal, ...later] = goals;
    if (!goal) return js`return next;`;
    const start = js`left = ${this.source.constant(goals)}; if (B.effort >= S.until) break body;`;
    const step =
      goal.procedure.kind === "cut"
        ? js`S.stack.prune(step); B.effort += 2; ${countStep(0)}`
        : writer.builtIn(goal);
    if (step) return js`${start} ${step} ${this.steps(later, writer)}`;
    const conditional = writer.conditional(goal, (branch, inner) => this.steps([...branch, ...later], inner));
    return js`${start} ${conditional ?? this.call(goal, later, writer)}`;
  }

  /** Goes on to a goal's predicate, if that has code. */
  private call({ predicate: callee, args }: Call, later: readonly Call[], writer: GoalWriter): Code {
    const { source, predicate } = this;
    // The frames inside the library name the goal that entered it, so that goal has to be built.
    if (callee?.inLibrary !== predicate.inLibrary) return js`break body;`;
    const built = args.map((pattern) => build(source, pattern));
    const goals = later.reduceRight(
      (rest, call) => js`new ${source.constant(Goal)}(${source.constant(call)}, frame, ${rest})`,
      js`next`,
    );
    const prepare = js`${writer.make()}
      ${built.map(({ code }) => code)}
      ${later.length > 0 && js`const frame = ${this.frame()}; next = ${goals};`}`;
    if (this.isInLoop && callee === predicate)
      return js`${prepare} ${built.map(({ term }, i) => js`a${i} = ${term};`)} point = undefined; continue call;`;
    return js`const code = ${source.constant(callee)}.code;
      if (code === undefined) break body;
      ${prepare}
      return code(S, next, from, undefined, ${commas(built.map(({ term }) => term))});`;
  }

  /** The clause's frame. Only a bounded search reads its depth, and only one that may ask reads its parent. */
  private frame(): Code {
    const within = js`from.frame.within ${this.predicate.inLibrary && js`?? from`}`;
    const values = variablesUpTo(this.clause.variables);
    return js`new ${this.source.constant(Frame)}([${values}], step, 0, step, ${within}, undefined)`;
  }
}

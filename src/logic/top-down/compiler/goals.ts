// Code for goals. In it, `S` is the compiled search and `R` is its resolution.
// No compiled step throws: a goal that might is given back, and the plain step takes it.
import { isCompound } from "../../terms/term";
import type { Call } from "../call";
import { prepend } from "../goal";
import type { Program } from "../program";
import { relationOf } from "../speed/guard";
import { MET, type Pattern } from "../speed/pattern";
import { calculate, OPERATORS } from "./arithmetic";
import { commas, js, type Code, type Source } from "./source";
import { build, unify, variablesIn, type Value } from "./terms";

/** Makes the search backtrack. */
export const FAIL = js`return undefined;`;

/** Counts a step that has succeeded, and logs its choice. */
export function countStep(alternative: number): Code {
  return js`S.log.record(R.length++, ${alternative}); R.steps++;`;
}

/** Writes the steps on goals that come one after another. */
export class GoalWriter {
  constructor(
    private readonly source: Source,
    private readonly program: Program,
    /** Leaves a goal to the plain step, with nothing done. */
    private readonly giveUp: Code,
    /** The code that makes each of a body's own variables, by number, for as long as no goal has needed it. */
    private readonly unmade = new Map<number, Code>(),
  ) {}

  /** Makes those of some variables that have not been made yet; or else all. */
  make(numbers: readonly number[] = [...this.unmade.keys()]): Code {
    const code = js`${numbers.map((number) => this.unmade.get(number) ?? false)}`;
    for (const number of numbers) this.unmade.delete(number);
    return code;
  }

  /** The step on a goal, if it is `=` or arithmetic. */
  builtIn(call: Call): Code | undefined {
    if (call.procedure.kind !== "test") return undefined;
    let code: Code | undefined;
    if (isCompound(call.atom, "=", 2)) code = this.unification(call);
    else if (isCompound(call.atom, "is", 2)) code = this.assignment(call);
    else {
      const test = this.comparison(call);
      code = test && js`${test.code} if (!${test.term}) ${FAIL}`;
    }
    return code && js`${code} B.effort += 2; ${countStep(0)}`;
  }

  /**
   * The steps on an if-then-else up to its then or its else, if the condition only compares numbers. It needs no choice
   * point. The steps are counted as the plain search takes them: the `if`, each comparison, and the commit or the else.
   */
  conditional(call: Call, goOn: (goals: readonly Call[], writer: GoalWriter) => Code): Code | undefined {
    if (call.procedure.kind !== "if") return undefined;
    const { source, program, giveUp } = this;
    const [condition = [], then = [], otherwise] = program.branchesOf(call);
    source.reserve(then.length + (otherwise?.length ?? 0));
    const tests = condition.map((goal) => this.comparison(goal));
    if (!tests.every((test) => test !== undefined)) return undefined;
    const branch = (goals: readonly Call[]) =>
      goOn(goals, new GoalWriter(source, program, giveUp, new Map(this.unmade)));
    const passed = source.temporary();
    return js`if (B.effort + ${2 * (tests.length + 1)} >= S.until) ${giveUp}
      let ${passed} = 0;
      condition: { ${tests.map(({ code, term }) => js`${code} if (!${term}) break condition; ${passed}++;`)} }
      B.effort += ${2 * (tests.length + 2) + then.length + (otherwise?.length ?? 0)};
      if (${passed} === ${tests.length}) {
        ${countStep(0)} ${tests.map(() => countStep(0))} ${countStep(0)}
        ${branch(then)}
      } else {
        R.steps += 1 + ${passed};
        ${otherwise ? js`${countStep(1)} ${branch(otherwise)}` : FAIL}
      }`;
  }

  private unification({ args }: Call): Code {
    const [left, right] = (args[0]!.kind === MET ? args : args.toReversed()) as [Pattern, Pattern];
    const { code, term } = build(this.source, left);
    return js`${this.make(variablesIn(args))} ${code} ${unify(this.source, right, term, FAIL)}`;
  }

  private assignment({ args }: Call): Code | undefined {
    const [target, value] = [args[0]!, this.valueOf(args[1]!)];
    if (!value) return undefined;
    // A variable that gets its value here is never made.
    if (target.kind === MET && this.unmade.delete(target.number))
      return js`${value.code} v${target.number} = ${value.term};`;
    const { code, term } = build(this.source, target);
    return js`${value.code} ${this.make(variablesIn([target]))} ${code}
      if (!B.unifyConstant(${term}, ${value.term})) ${FAIL}`;
  }

  private comparison({ atom, args }: Call): Value | undefined {
    const relation = relationOf(atom);
    if (relation === undefined || relation === "is") return undefined;
    const [left, right] = args.map((side) => this.valueOf(side));
    if (!left || !right) return undefined;
    return {
      code: js`${left.code} ${right.code}`,
      term: js`(${left.term} ${OPERATORS[relation]} ${right.term})`,
    };
  }

  private valueOf(expression: Pattern): Value | undefined {
    // A variable that has not been made has no value, which is an error for the built-in to report.
    if (variablesIn([expression]).some((number) => this.unmade.has(number))) return undefined;
    return calculate(this.source, expression, this.giveUp);
  }
}

/** The function for a goal that stands first in an answer clause, if there can be one. */
export function goalFunction(source: Source, program: Program, call: Call): Code | undefined {
  const writer = new GoalWriter(source, program, js`return goal;`);
  const goOn = (goals: readonly Call[]) =>
    js`return ${source.constant(prepend)}(${source.constant(goals)}, goal.frame, goal.next);`;
  const step = writer.builtIn(call);
  const code = step
    ? js`${step} return goal.next;`
    : (writer.conditional(call, goOn) ?? callOf(source, call));
  if (!code) return undefined;
  const variables = [...new Set(variablesIn(call.args))];
  source.reserve(variables.length);
  return js`function (S, goal) {
    const R = S.resolution, B = R.bindings, values = goal.frame.values;
    ${variables.map((number) => js`const v${number} = values[${number}];`)}
    ${code}
  }`;
}

function callOf(source: Source, { predicate, args }: Call): Code | undefined {
  if (!predicate?.code) return undefined;
  const built = args.map((pattern) => build(source, pattern));
  return js`${built.map(({ code }) => code)}
    return ${source.constant(predicate.code)}(S, goal.next, goal, undefined, ${commas(built.map(({ term }) => term))});`;
}

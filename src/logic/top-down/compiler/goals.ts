// Code for goals. In it, `S` is the compiled search and `R` is its resolution.
// No compiled step throws: a goal that might is given back, and the plain step takes it.
import { isCompound } from "../../terms/term";
import type { Call } from "../call";
import { relationOf } from "../speed/guard";
import { MET, type Pattern } from "../speed/pattern";
import { calculate, OPERATORS } from "./arithmetic";
import type { PredicateCode } from "./compiled-search";
import { commas, js, type Code, type Source } from "./source";
import { build, unify, variablesIn } from "./terms";

const FAIL = js`return undefined;`;

/** Counts a step that has succeeded, and logs its choice. */
export function countStep(alternative: number): Code {
  return js`S.log.record(R.length++, ${alternative}); R.steps++;`;
}

/** The code that makes each of a body's own variables, by number, for as long as no goal has needed it. */
export type Unmade = Map<number, Code>;

/** Makes those of some variables that have not been made yet. */
export function make(unmade: Unmade, numbers: readonly number[]): Code {
  return js`${numbers.map((number) => {
    const code = unmade.get(number) ?? false;
    unmade.delete(number);
    return code;
  })}`;
}

/** The step on a goal that is `=` or arithmetic. It runs `giveUp`, with nothing done, if it needs the built-in. */
export function builtInStep(source: Source, call: Call, unmade: Unmade, giveUp: Code): Code | undefined {
  if (call.procedure.kind !== "test") return undefined;
  const code = isCompound(call.atom, "=", 2)
    ? unification(source, call, unmade)
    : arithmetic(source, call, unmade, giveUp);
  return code && js`${code} B.effort += 2; ${countStep(0)}`;
}

function unification(source: Source, { args }: Call, unmade: Unmade): Code {
  const [left, right] = (args[0]!.kind === MET ? args : args.toReversed()) as [Pattern, Pattern];
  const { code, term } = build(source, left);
  return js`${make(unmade, variablesIn(args))} ${code} ${unify(source, right, term, FAIL)}`;
}

function arithmetic(source: Source, { atom, args }: Call, unmade: Unmade, giveUp: Code): Code | undefined {
  const relation = relationOf(atom);
  const [first, second] = args as [Pattern, Pattern];
  // A variable that has not been made has no value, which is an error for the built-in to report.
  if (!relation || variablesIn(relation === "is" ? [second] : args).some((number) => unmade.has(number)))
    return undefined;
  const right = calculate(source, second, giveUp);
  if (!right) return undefined;

  if (relation !== "is") {
    const left = calculate(source, first, giveUp);
    return (
      left && js`${left.code} ${right.code} if (!(${left.term} ${OPERATORS[relation]} ${right.term})) ${FAIL}`
    );
  }
  // A variable that gets its value here is never made.
  if (first.kind === MET && unmade.delete(first.number))
    return js`${right.code} v${first.number} = ${right.term};`;
  const { code, term } = build(source, first);
  return js`${right.code} ${make(unmade, variablesIn([first]))} ${code}
    if (!B.unifyConstant(${term}, ${right.term})) ${FAIL}`;
}

/** The function for a goal that stands first in an answer clause: a call of compiled code, `=` or arithmetic. */
export function goalFunction(
  source: Source,
  call: Call,
  callee: PredicateCode | undefined,
): Code | undefined {
  let code = builtInStep(source, call, new Map(), js`return goal;`);
  if (code) code = js`${code} return goal.next;`;
  else if (callee) {
    const args = call.args.map((pattern) => build(source, pattern));
    code = js`${args.map((argument) => argument.code)}
      return ${source.constant(callee)}(S, goal.next, goal, undefined, ${commas(args.map(({ term }) => term))});`;
  } else return undefined;
  const variables = [...new Set(variablesIn(call.args))];
  source.reserve(variables.length + call.args.length);
  return js`function (S, goal) {
    const R = S.resolution, B = R.bindings, values = goal.frame.values;
    ${variables.map((number) => js`const v${number} = values[${number}];`)}
    ${code}
  }`;
}

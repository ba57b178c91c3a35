// Code for arithmetic on safe integers, which is nearly all arithmetic. It builds no term.
// Whatever else comes up, errors included, is left to the built-in.
import { predicateOf, type Atom } from "../../terms/term";
import type { ArithmeticRelation } from "../speed/guard";
import { COMPOUND, FIXED, MET, type Pattern } from "../speed/pattern";
import { js, type Code, type Source } from "./source";
import { follow, patternsFrom, type Value } from "./terms";

/** JavaScript's operator for each relation between two integers. */
export const OPERATORS: Readonly<Record<ArithmeticRelation, Code>> = {
  "<": js`<`,
  ">": js`>`,
  "=<": js`<=`,
  ">=": js`>=`,
  "=:=": js`===`,
  "=\\=": js`!==`,
  is: js`===`,
};

/** Each is exact if its result is a safe integer. Dividing by zero gives NaN, and adding 0 turns −0 into 0. */
const FUNCTIONS = new Map<string, (a: Code, b: Code) => Code>([
  ["+/2", (a, b) => js`${a} + ${b}`],
  ["-/2", (a, b) => js`${a} - ${b}`],
  ["*/2", (a, b) => js`${a} * ${b} + 0`],
  ["///2", (a, b) => js`(${a} - ${a} % ${b}) / ${b} + 0`],
  ["rem/2", (a, b) => js`${a} % ${b} + 0`],
  ["mod/2", (a, b) => js`${a} % ${b} + (${a} % ${b} !== 0 && ${a} < 0 !== ${b} < 0 ? ${b} : 0)`],
  ["min/2", (a, b) => js`Math.min(${a}, ${b})`],
  ["max/2", (a, b) => js`Math.max(${a}, ${b})`],
  ["-/1", (a) => js`0 - ${a}`],
  ["abs/1", (a) => js`Math.abs(${a})`],
]);

/** Works out an expression, or else runs `giveUp`. There is no code for one that always needs the built-in. */
export function calculate(source: Source, pattern: Pattern, giveUp: Code): Value | undefined {
  if (pattern.kind === FIXED && typeof pattern.term === "number")
    return { code: js``, term: source.constant(pattern.term) };
  const t = source.temporary();
  if (pattern.kind === MET)
    return {
      code: js`let ${t} = v${pattern.number}; ${follow(t)} if (typeof ${t} !== "number") ${giveUp}`,
      term: t,
    };
  const operation = pattern.kind === COMPOUND && FUNCTIONS.get(predicateOf(pattern.term as Atom));
  if (!operation) return undefined;
  const operands = patternsFrom(pattern.first).map((part) => calculate(source, part, giveUp));
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  const code = js`${operands.map((operand) => operand.code)}
    const ${t} = ${operation(operands[0]!.term, operands.at(-1)!.term)};
    if (!(${t} <= ${Number.MAX_SAFE_INTEGER} && ${t} >= ${Number.MIN_SAFE_INTEGER})) ${giveUp}`;
  return { code, term: t };
}

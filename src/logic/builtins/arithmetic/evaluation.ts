import { indicatorOf, instantiationError, isoError, typeError } from "../errors";
import { RunError } from "../../diagnostic";
import { CONS, NIL } from "../../terms/list";
import {
  Compound,
  dereference,
  Float,
  isCompound,
  predicateOf,
  Text,
  Variable,
  type Term,
} from "../../terms/term";
import { journalOf, shown } from "../arguments";
import type { Context } from "../builtin";
import { BINARY, CONSTANTS, INTEGER_BINARY, INTEGER_UNARY, UNARY } from "./functions";
import { bitsOf, integerOf, isInteger, isNumeric, type Integer, type Numeric } from "./numbers";
import { checkEffort } from "../size-checks";

/** How many levels of an expression are evaluated by host recursion, which is quicker than an explicit stack. */
const SHALLOW = 4;

/** The value of an arithmetic expression. */
export function evaluate(expression: Term, context: Context): Numeric {
  return valueOf(expression, context, SHALLOW, context.bindings.effort);
}

function valueOf(expression: Term, context: Context, levels: number, effortAtStart: number): Numeric {
  const term = dereference(expression);
  if (typeof term === "number") return term;
  if (!isOperation(term)) return valueOfLeaf(term, context);
  if (levels === 0) return valueOfDeep(term, context, effortAtStart);
  const left = valueOf(term.args[0]!, context, levels - 1, effortAtStart);
  const right =
    term.args.length === 2 ? valueOf(term.args[1]!, context, levels - 1, effortAtStart) : undefined;
  return apply(term, left, right, context);
}

function valueOfDeep(expression: Compound, context: Context, effortAtStart: number): Numeric {
  const open: { operation: Compound; left: Numeric | undefined }[] = [];
  // Only operations on two compounds can multiply the length of a walk over shared subterms.
  const known = new Map<Term, Numeric>();
  for (let next: Term = expression; ;) {
    const term = dereference(next);
    let value = isOperation(term) ? known.get(term) : valueOfLeaf(term, context);
    if (value === undefined) {
      const operation = term as Compound;
      open.push({ operation, left: undefined });
      next = operation.args[0]!;
      continue;
    }
    let parent = open.at(-1);
    while (parent && (parent.left !== undefined || parent.operation.args.length === 1)) {
      const { operation, left } = parent;
      value =
        left === undefined
          ? apply(operation, value, undefined, context)
          : apply(operation, left, value, context);
      if (left !== undefined && operation.args.every((part) => isOperation(dereference(part))))
        known.set(operation, value);
      checkEffort((context.bindings.effort += 10) - effortAtStart);
      open.pop();
      parent = open.at(-1);
    }
    if (!parent) return value;
    parent.left = value;
    next = parent.operation.args[1]!;
  }
}

function isOperation(term: Term): term is Compound & { readonly args: { length: 1 | 2 } } {
  return term instanceof Compound && term.args.length <= 2 && term.name !== CONS;
}

function valueOfLeaf(term: Term, context: Context): Numeric {
  if (isNumeric(term)) return term;
  if (term instanceof Variable) throw unbound(term, context);
  if (term === "random_float") return new Float(journalOf(context).random());
  if (term === "cputime") return new Float(journalOf(context).readClock() / 1000);
  if (term === "realtime") return journalOf(context).readClock();
  const first = isCompound(term, CONS, 2) ? dereference(term.args[0]) : undefined;
  if (first instanceof Variable) throw unbound(first, context);
  const value = typeof term === "string" ? CONSTANTS.get(term) : valueOfSingleton(term);
  if (value === undefined) throw notArithmetic(term, context);
  return value;
}

function unbound(variable: Variable, context: Context): RunError {
  const advice = "Arithmetic needs numbers: bind it in an earlier goal.";
  return instantiationError(`${shown(variable, context)} has no value yet. ${advice}`);
}

/** As in Prolog, `"a"` and `[a]` stand for a character's code, and `[7]` for 7. */
function valueOfSingleton(term: Text | Compound): Numeric | undefined {
  const isSingleton =
    term instanceof Compound && term.name === CONS && dereference(term.args[1] ?? term) === NIL;
  const item = term instanceof Text ? term.value : isSingleton ? dereference(term.args[0]!) : undefined;
  if (typeof item === "string") return /^.$/su.test(item) ? item.codePointAt(0) : undefined;
  return item !== undefined && isInteger(item) ? item : undefined;
}

function apply(operation: Compound, left: Numeric, right: Numeric | undefined, context: Context): Numeric {
  const { name } = operation;
  if (typeof left === "number" && typeof right === "number") {
    const quick =
      name === "+" ? left + right : name === "-" ? left - right : name === "*" ? left * right + 0 : NaN;
    if (Number.isSafeInteger(quick)) return quick;
  }
  const value =
    right === undefined ? applyUnary(operation, left, context) : applyBinary(operation, left, right, context);
  if (value === undefined) {
    const applied = shown(new Compound(name, right === undefined ? [left] : [left, right]), context);
    throw isoError(
      "type",
      `${applied} is undefined: no number is its value.`,
      "evaluation_error",
      "undefined",
    );
  }
  if (typeof left === "bigint" || typeof right === "bigint" || typeof value === "bigint")
    context.bindings.effort += effortOf(name, wordsOf(left), wordsOf(right), wordsOf(value));
  return value;
}

function applyUnary(operation: Compound, operand: Numeric, context: Context): Numeric | undefined {
  const general = UNARY.get(operation.name);
  if (general) return general(operand);
  if (operation.name === "random") return randomBelow(integerOperand(operand, operation, context), context);
  const exact = INTEGER_UNARY.get(operation.name);
  if (!exact) throw notArithmetic(operation, context);
  return exact(integerOperand(operand, operation, context));
}

function applyBinary(
  operation: Compound,
  left: Numeric,
  right: Numeric,
  context: Context,
): Numeric | undefined {
  const general = BINARY.get(operation.name);
  if (general) return general(left, right);
  const exact = INTEGER_BINARY.get(operation.name);
  if (!exact) throw notArithmetic(operation, context);
  return exact(integerOperand(left, operation, context), integerOperand(right, operation, context));
}

/** A random integer from 0 up to but without a bound. */
export function randomBelow(bound: Integer, context: Context): Integer {
  const journal = journalOf(context);
  if (bound < 1)
    throw isoError("type", "random needs an integer from 1 up.", "evaluation_error", "undefined");
  if (bound <= 2 ** 32) return Math.floor(journal.random() * Number(bound));
  let bits = 0n;
  for (let words = wordsOf(bound) * 2 + 2; words > 0; words--)
    bits = (bits << 32n) + BigInt(Math.floor(journal.random() * 2 ** 32));
  return integerOf(bits % BigInt(bound));
}

function integerOperand(operand: Numeric, { name }: Compound, context: Context): Integer {
  if (isInteger(operand)) return operand;
  const problem = `${name} works on integers, and ${shown(operand, context)} is a float.`;
  throw typeError("integer", operand, `${problem} Use round or truncate to make an integer of it.`);
}

function wordsOf(value: Numeric | undefined): number {
  return typeof value === "bigint" ? Math.ceil(bitsOf(value) / 64) : 1;
}

const MULTIPLICATIVE = new Set(["*", "/", "//", "rem", "div", "mod"]);

/** Roughly what an operation on integers of these lengths, in words, has cost. */
function effortOf(name: string, left: number, right: number, result: number): number {
  const linear = 20 + 4 * Math.max(left, right, result);
  if (name === "gcd" || name === "lcm") return linear + 2 * left * right;
  if (name === "**" || name === "^") return linear + Math.ceil(result ** 1.5);
  if (name === "msb") return 10 * linear;
  if (!MULTIPLICATIVE.has(name)) return linear;
  return linear + Math.ceil(Math.max(left, right) * Math.sqrt(Math.min(left, right)));
}

function notArithmetic(term: string | Text | Compound, context: Context): RunError {
  const problem =
    term instanceof Compound && term.name !== CONS
      ? `${predicateOf(term)} is not an arithmetic function, so ${shown(term, context)} has no value.`
      : `${shown(term, context)} is not a number.`;
  const culprit = term instanceof Text ? term : indicatorOf(predicateOf(term));
  return typeError("evaluable", culprit, `${problem} To match terms that are not numbers, use =.`);
}

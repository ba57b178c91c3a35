// Nearly all arithmetic is on small integers. It is done here straight from a goal's patterns, with no term built.
// Whatever else comes up, errors included, is left to the built-in.
import type { Bindings } from "../../terms/bindings";
import { dereference } from "../../terms/term";
import { instance } from "./head-matching";
import { COMPOUND, MET, type Pattern } from "./pattern";
import type { Values } from "../renaming";

const RELATIONS = ["is", "<", ">", "=<", ">=", "=:=", "=\\="] as const;

/** The arithmetic predicates. */
export type ArithmeticRelation = (typeof RELATIONS)[number];

/** The arithmetic predicate with this name, if there is one. */
export function relationNamed(name: string): ArithmeticRelation | undefined {
  return RELATIONS.find((relation) => relation === name);
}

/** Whether an arithmetic goal succeeds, or undefined if that takes more than small integers. */
export function solveSmall(
  relation: ArithmeticRelation,
  first: Pattern,
  values: Values,
  bindings: Bindings,
): boolean | undefined {
  const right = valueOf(first.next!, values);
  if (right === undefined) return undefined;
  if (relation === "is") return bindings.unifyConstant(instance(first, values, bindings), right);
  const left = valueOf(first, values);
  return left === undefined ? undefined : holds(relation, left, right);
}

/** Whether two integers stand in a relation. */
export function holds(relation: ArithmeticRelation, left: number, right: number): boolean {
  switch (relation) {
    case "<":
      return left < right;
    case ">":
      return left > right;
    case "=<":
      return left <= right;
    case ">=":
      return left >= right;
    case "=\\=":
      return left !== right;
    case "=:=":
    case "is":
      return left === right;
  }
}

function valueOf(pattern: Pattern, values: Values): number | undefined {
  if (pattern.kind === COMPOUND) return valueOfOperation(pattern, values);
  const term = pattern.kind === MET ? dereference(values[pattern.number]!) : pattern.term;
  return typeof term === "number" ? term : undefined;
}

function valueOfOperation({ name, number, first }: Pattern, values: Values): number | undefined {
  if (number !== 2) return undefined;
  const left = valueOf(first!, values);
  const right = valueOf(first!.next!, values);
  if (left === undefined || right === undefined) return undefined;
  if (name !== "+" && name !== "-" && name !== "*") return undefined;
  // Adding 0 turns the −0 of a product into 0.
  const value = name === "+" ? left + right : name === "-" ? left - right : left * right + 0;
  return Number.isSafeInteger(value) ? value : undefined;
}

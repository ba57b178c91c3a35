import { RunError, type RunErrorCode } from "../../diagnostic";
import { NIL } from "../../terms/list";
import {
  atomOf,
  Compound,
  dereference,
  Float,
  isAtom,
  isCompound,
  nameOf,
  Text,
  Variable,
  type Term,
} from "../../terms/term";
import { isGround } from "../../terms/variables";
import { itemsIn, misuse, shown } from "../arguments";
import { isInteger, isNumeric } from "../arithmetic/numbers";
import type { Context } from "../builtin";
import { test, type Builtins } from "../kinds";

const CODES: ReadonlyMap<string, RunErrorCode> = new Map([
  ["instantiation_error", "instantiation"],
  ["uninstantiation_error", "type"],
  ["type_error", "type"],
  ["domain_error", "type"],
  ["permission_error", "permission"],
]);

function thrown(ball: Term, context: Context): RunError {
  const formal = isCompound(ball, "error", 2) ? dereference(ball.args[0]) : undefined;
  const code = formal !== undefined && isAtom(formal) ? CODES.get(nameOf(formal)) : undefined;
  return new RunError(
    code ?? "uncaught",
    `${shown(ball, context)} was thrown, and no catch caught it.`,
    ball,
  );
}

function errorOf(name: string, args: readonly Term[], context: Context): RunError {
  return thrown(new Compound("error", [atomOf(name, args), context.bindings.fresh()]), context);
}

const TYPES = new Map<Term, (term: Term, context: Context) => boolean>([
  ["any", () => true],
  ["var", (term) => term instanceof Variable],
  ["nonvar", (term) => !(term instanceof Variable)],
  ["ground", (term, { bindings }) => isGround(term, bindings)],
  ["atom", (term) => typeof term === "string" && term !== NIL],
  ["atomic", (term) => !(term instanceof Variable || term instanceof Compound)],
  ["callable", isAtom],
  ["compound", (term) => term instanceof Compound],
  ["string", (term) => term instanceof Text],
  ["number", isNumeric],
  ["integer", isInteger],
  ["float", (term) => term instanceof Float],
  ["nonneg", (term) => isInteger(term) && term >= 0],
  ["positive_integer", (term) => isInteger(term) && term > 0],
  ["boolean", (term) => term === "true" || term === "false"],
]);

const mustBe = test(([wanted, argument], context) => {
  const [type, term] = [dereference(wanted!), dereference(argument!)];
  if (type === "list") return Array.isArray(itemsIn(term, context));
  if (isCompound(type, "list", 1))
    return itemsIn(term, context).every((item) => mustBe.run([type.args[0], item], context));
  const holds = TYPES.get(type);
  if (!holds) throw new RunError("unsupported", `must_be does not know the type ${shown(type, context)}.`);
  if (holds(term, context)) return true;
  if (type === "var") throw errorOf("uninstantiation_error", [term], context);
  if (term instanceof Variable || type === "ground")
    throw misuse(term instanceof Variable ? term : context.bindings.fresh(), "a value", context);
  throw errorOf("type_error", [type === "boolean" ? "bool" : type, term], context);
});

const raising = (name: string, keepsArguments = true) =>
  test((args, context) => {
    throw errorOf(name, keepsArguments ? args : [], context);
  });

/** Throwing. `catch` steers the search, so the engine has it. */
export const EXCEPTIONS: Builtins = {
  "throw/1": test(([argument], context) => {
    const ball = dereference(argument!);
    throw ball instanceof Variable ? misuse(ball, "a value", context) : thrown(ball, context);
  }),
  "must_be/2": mustBe,
  "instantiation_error/1": raising("instantiation_error", false),
  "type_error/2": raising("type_error"),
  "domain_error/2": raising("domain_error"),
  "existence_error/2": raising("existence_error"),
  "permission_error/3": raising("permission_error"),
};

import { dereference, Variable, type Term } from "../../terms/term";
import { withVariablesFrom } from "../../terms/variables";
import { misuse } from "../arguments";
import type { Context } from "../builtin";
import { test, type Builtins } from "../kinds";
import { compareTerms } from "./standard-order";

function ordering(holds: (order: number) => boolean) {
  return test((args, { bindings }) => holds(compareTerms(args[0]!, args[1]!, bindings)));
}

const compare = test((args, context) => {
  const symbol = dereference(args[0]!);
  if (!(symbol instanceof Variable) && symbol !== "<" && symbol !== "=" && symbol !== ">")
    throw misuse(symbol, "an order (<, = or >)", context);
  const order = compareTerms(args[1]!, args[2]!, context.bindings);
  return context.bindings.unify(symbol, order < 0 ? "<" : order > 0 ? ">" : "=");
});

const unify = test((args, { bindings }) => bindings.unify(args[0]!, args[1]!));

/** Whether two terms are the same up to the names of their variables. */
function areVariants(terms: readonly Term[], { bindings }: Context): boolean {
  const shared: Variable[] = [];
  const [left, right] = terms.map((term) => withVariablesFrom(shared, term, bindings));
  return compareTerms(left!, right!, bindings) === 0;
}

/** Unification, and comparison of terms as they stand. */
export const COMPARISON: Builtins = {
  "=/2": unify,
  "unify_with_occurs_check/2": unify,
  "=@=/2": test(areVariants),
  "\\=@=/2": test((args, context) => !areVariants(args, context)),
  "\\=/2": test((args, { bindings }) => bindings.relate(args[0]!, args[1]!) === "different"),
  "==/2": ordering((order) => order === 0),
  "\\==/2": ordering((order) => order !== 0),
  "@</2": ordering((order) => order < 0),
  "@>/2": ordering((order) => order > 0),
  "@=</2": ordering((order) => order <= 0),
  "@>=/2": ordering((order) => order >= 0),
  "compare/3": compare,
};

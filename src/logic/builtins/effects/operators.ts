import { OperatorTable, typeOf } from "../../syntax/operators";
import { defineOperators } from "../../syntax/parse/op-directive";
import { dereference } from "../../terms/term";
import { findVariable } from "../../terms/variables";
import { listOf } from "../../terms/list";
import { journalOf, misuse, operatorsOf } from "../arguments";
import { isoError } from "../errors";
import { table, test, type Builtins } from "../kinds";

/** The operators with which a run reads and writes terms. */
export const OPERATORS: Builtins = {
  "op/3": test((args, context) => {
    const unbound = findVariable(listOf(args), () => true);
    if (unbound) throw misuse(unbound, "a value", context);
    const operators = new OperatorTable(operatorsOf(context));
    const fault = defineOperators(args.map(dereference), operators);
    if (fault) throw isoError("type", fault.message, "domain_error", "operator", args[fault.position]!);
    context.bindings.effort += 500;
    journalOf(context).setOperators(operators);
    return true;
  }),
  "current_op/3": table((_, context) => {
    const operators = operatorsOf(context);
    return (["prefix", "infix", "postfix"] as const).flatMap((place) =>
      [...operators[place]].map(([name, operator]) => [operator.priority, typeOf(operator, place), name]),
    );
  }),
};

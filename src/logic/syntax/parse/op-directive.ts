import { itemsOf, NIL } from "../../terms/list";
import { isCompound, type Term } from "../../terms/term";
import { CONSTRAINT_OPERATORS, OPERATOR_TYPES, TERM_PRIORITY, type OperatorTable } from "../operators";
import { nodesIn, type SyntaxNode } from "./syntax-node";
import { warning, type Problem } from "../errors/problem";

/** Whether a syntax node is a call of `op/3`. */
export function isOpDirective({ term }: SyntaxNode): boolean {
  return isCompound(term, "op", 3);
}

/** Adds the operators that a directive declares, exports or imports, and gives what is wrong with them. */
export function declareOperators(goal: SyntaxNode, table: OperatorTable): Problem[] {
  const { term } = goal;
  const isImport = isCompound(term, "use_module", 1) || isCompound(term, "use_module", 2);
  if (
    isImport &&
    [...nodesIn(goal)].some((node) =>
      /^(clpfd|clpz|clpb|bounds)$/.test(typeof node.term === "string" ? node.term : ""),
    )
  )
    table.defineAll(CONSTRAINT_OPERATORS);
  const goals = isCompound(term, "module", 2) ? [...nodesIn(goal)] : [goal];
  return goals.filter(isOpDirective).flatMap(({ parts }) => {
    const fault = defineOperators(
      parts.map((part) => part.term),
      table,
    );
    return fault ? warning("syntax", parts[fault.position]!, fault.message) : [];
  });
}

/** Carries out `op(Priority, Type, Names)`, or says which argument is wrong. */
export function defineOperators(
  [priority, kind, declared]: readonly Term[],
  table: OperatorTable,
): { position: number; message: string } | undefined {
  if (typeof priority !== "number" || priority < 0 || priority > TERM_PRIORITY)
    return { position: 0, message: `An operator's priority is a whole number from 0 to ${TERM_PRIORITY}.` };
  const type = OPERATOR_TYPES.find((known) => known === kind);
  if (!type) return { position: 1, message: `An operator's type is one of ${OPERATOR_TYPES.join(", ")}.` };
  const { items, tail } = itemsOf(declared!);
  const names = tail === NIL ? items : [declared];
  if (!names.every((name) => typeof name === "string"))
    return { position: 2, message: "An operator is a name or a symbol, such as likes or --->." };
  if (names.some((name) => [",", "|", "[]", "{}", "[|]"].includes(name)))
    return {
      position: 2,
      message: "The comma, the bar and brackets keep their meaning: op cannot change them.",
    };
  for (const name of names) table.define(priority, type, name);
  return undefined;
}

import { itemsOf, NIL } from "../../terms/list";
import { isCompound } from "../../terms/term";
import { OPERATOR_TYPES, TERM_PRIORITY, type OperatorTable } from "../operators";
import type { SyntaxNode } from "./syntax-node";
import { warning, type Problem } from "../errors/problem";

/** Whether a syntax node is a call of `op/3`. */
export function isOpDirective({ term }: SyntaxNode): boolean {
  return isCompound(term, "op", 3);
}

/** Carries out `op(Priority, Type, Names)`, or says why it cannot. */
export function declareOperators({ parts }: SyntaxNode, table: OperatorTable): Problem | undefined {
  const [priority, kind, declared] = [parts[0]!.term, parts[1]!.term, parts[2]!.term];
  if (typeof priority !== "number" || priority < 0 || priority > TERM_PRIORITY)
    return warning(
      "syntax",
      parts[0]!,
      `An operator's priority is a whole number from 0 to ${TERM_PRIORITY}.`,
    );
  const type = OPERATOR_TYPES.find((known) => known === kind);
  if (!type)
    return warning("syntax", parts[1]!, `An operator's type is one of ${OPERATOR_TYPES.join(", ")}.`);
  const { items, tail } = itemsOf(declared);
  const names = tail === NIL ? items : [declared];
  if (!names.every((name) => typeof name === "string"))
    return warning("syntax", parts[2]!, "An operator is a name or a symbol, such as likes or --->.");
  if (names.some((name) => [",", "|", "[]", "{}", "[|]"].includes(name)))
    return warning(
      "syntax",
      parts[2]!,
      "The comma, the bar and brackets keep their meaning: op cannot change them.",
    );
  for (const name of names) table.define(priority, type, name);
  return undefined;
}

import { DESCRIPTIONS } from "../../builtins/descriptions";

/** What a term is used as. The book writes `∧` between goals but `&` in data, and `−` in arithmetic only. */
export type Role = "goal" | "arithmetic" | "data";

const CONNECTIVES = new Set(["<-", ":-", "&", ",", ";", "->", "~", "\\+"]);
const EVALUATING = new Set(["is", "<", ">", "=<", ">=", "=:=", "=\\="]);

/** The role of an argument, given the role, name and arity of the term that it stands in. */
export function roleOfArgument(role: Role, name: string, arity: number, position: number): Role {
  if (role === "arithmetic" || EVALUATING.has(name)) return "arithmetic";
  if (role === "data") return role;
  return CONNECTIVES.has(name) || DESCRIPTIONS.get(`${name}/${arity}`)?.goals?.[position] === 0
    ? "goal"
    : "data";
}

/** Whether the book typesets this operator in a term with this role. */
export function isTypesetIn(role: Role, name: string): boolean {
  return name === "&" ? role === "goal" : name === "-" || name === "*" ? role === "arithmetic" : true;
}

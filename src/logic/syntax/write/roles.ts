/** What a term is used as. The book writes `∧` between goals but `&` in data, and `−` in arithmetic only. */
export type Role = "goal" | "arithmetic" | "data";

const CONNECTIVES = new Set(["<-", ":-", "&", ",", ";", "->", "~", "\\+"]);
const EVALUATING = new Set(["is", "<", ">", "=<", ">=", "=:=", "=\\="]);

/** The positions of the arguments that each built-in runs as goals. */
export const GOAL_ARGUMENTS: ReadonlyMap<string, readonly number[]> = new Map<string, readonly number[]>([
  ...["&/2", ",/2", ";/2", "->/2", "forall/2"].map((predicate) => [predicate, [0, 1]] as const),
  ...["~/1", "\\+/1", "not/1", "once/1", "ignore/1", "call/1"].map((predicate) => [predicate, [0]] as const),
  ...["findall/3", "bagof/3", "setof/3", "^/2"].map((predicate) => [predicate, [1]] as const),
]);

/** The role of an argument, given the role, name and arity of the term that it stands in. */
export function roleOfArgument(role: Role, name: string, arity: number, position: number): Role {
  if (role === "arithmetic" || EVALUATING.has(name)) return "arithmetic";
  if (role === "data") return role;
  return CONNECTIVES.has(name) || GOAL_ARGUMENTS.get(`${name}/${arity}`)?.includes(position)
    ? "goal"
    : "data";
}

/** Whether the book typesets this operator in a term with this role. */
export function isTypesetIn(role: Role, name: string): boolean {
  return name === "&" ? role === "goal" : name === "-" || name === "*" ? role === "arithmetic" : true;
}

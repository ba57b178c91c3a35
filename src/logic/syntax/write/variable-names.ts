import type { Variable } from "../../terms/term";
import { Anonymous } from "../parse/scope";

/** A variable as the book writes it: `Z₂`. */
export function variableName({ name, subscript }: Variable): string {
  return subscript === 0 ? name : name + String(subscript).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[+digit]!);
}

function asciiName({ name, subscript }: Variable): string {
  if (subscript === 0) return name;
  return name !== "_" && /[\d_]$/.test(name) ? `${name}_${subscript}` : `${name}${subscript}`;
}

/** Keeps different variables from looking alike, as Z₂ and the user's own `Z2` would in ASCII. */
export class VariableNames {
  private readonly given = new Map<string, string>();
  private readonly clashes = new Map<string, number>();

  /** The reserved variables, such as those of the query, keep their names whatever is written first. */
  constructor(reserved: readonly Variable[] = []) {
    for (const variable of reserved) this.nameOf(variable, false);
  }

  /** The name under which to write a variable. A copy with the same name, subscript and index shares it. */
  nameOf(variable: Variable, typeset: boolean): string {
    if (variable instanceof Anonymous) return "_";
    const key = `${variable.name} ${variable.subscript} ${variable.index}`;
    let name = this.given.get(key);
    if (name !== undefined) return name;
    const wanted = typeset ? variableName(variable) : asciiName(variable);
    let clashes = this.clashes.get(wanted) ?? 0;
    for (name = wanted; this.clashes.has(name);) name = `${wanted}_${++clashes + 1}`;
    this.clashes.set(name, 0).set(wanted, clashes);
    this.given.set(key, name);
    return name;
  }
}

/** A, B, … Z, A1, B1 and so on. */
export function letterName(number: number): string {
  return String.fromCharCode(65 + (number % 26)) + (number < 26 ? "" : Math.floor(number / 26));
}

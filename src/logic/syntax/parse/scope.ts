import { Variable } from "../../terms/term";

/** A `_` of a clause. It is written `_`, and has a name only so that its renamed copies can be told apart. */
export class Anonymous extends Variable {}

/** The variables of one sentence, in order of first occurrence. */
export class VariableScope {
  readonly variables: Variable[] = [];
  private named: Map<string, Variable> | undefined;
  private unnamed = 0;

  /** A query's variables get bound, and then a `_` must show which one it is: it passes `Variable`. */
  constructor(
    private readonly isTaken: (name: string) => boolean,
    private readonly Unnamed: typeof Variable = Anonymous,
  ) {}

  /** The variable that this name stands for. Each `_` is a new one. */
  variable(name: string): Variable {
    let variable = this.named?.get(name);
    if (variable) return variable;
    const index = this.variables.length;
    if (name === "_") variable = new this.Unnamed(this.unusedName(), index);
    else (this.named ??= new Map()).set(name, (variable = new Variable(name, index)));
    this.variables.push(variable);
    return variable;
  }

  /** `_A` to `_Z`, then `_AA` and so on. */
  private unusedName(): string {
    for (;;) {
      let letters = "";
      for (let rest = ++this.unnamed; rest > 0; rest = Math.floor((rest - 1) / 26))
        letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
      if (!this.isTaken(`_${letters}`)) return `_${letters}`;
    }
  }
}

/** A test for the names such as `_A` that a text uses itself, and that a `_` therefore cannot have. */
export function namesTakenIn(text: string): (name: string) => boolean {
  let taken: Set<string> | undefined;
  return (name) => (taken ??= new Set(text.normalize("NFKC").match(/\b_[A-Z]+\b/g))).has(name);
}

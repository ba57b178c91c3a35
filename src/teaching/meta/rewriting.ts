// Lifting and lowering edit a text symbol by symbol, so that its comments and layout stay as they are.
import { wholeGoalPositions } from "../../logic/builtins/descriptions";
import type { Edit } from "../../logic/diagnostic";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { applyEdits } from "../../logic/syntax/edits";
import { isSymbolCharacter } from "../../logic/syntax/lex/characters";
import { Tokenizer } from "../../logic/syntax/lex/tokenizer";
import { ARGUMENT_PRIORITY, type Operators } from "../../logic/syntax/operators";
import { isConjunction, type SyntaxNode } from "../../logic/syntax/parse/syntax-node";
import { isAtom, isCompound, predicateOf, type Compound } from "../../logic/terms/term";

/** How a text writes its symbols. */
export type Style = "typeset" | "ascii" | "prolog";

/** The style of a knowledge base: typeset, unless its rules show otherwise. */
export function styleOf({ text, notation }: KnowledgeBase): Style {
  if (notation === "prolog") return "prolog";
  const code = text.replace(/%.*/g, "");
  return /[←⇐]/.test(code) || !/<[-=]/.test(code) ? "typeset" : "ascii";
}

/** How to write a term with two arguments: as an operator between them, or as a name before them. */
export type BinaryForm = { readonly infix: string; readonly name: string } | { readonly functor: string };

/** The changes to one text. */
export class Rewriting {
  private readonly edits: Edit[] = [];

  constructor(
    readonly text: string,
    private readonly operators: Operators,
  ) {}

  /** The text with all the changes made. Insertions at one place stand in the order in which they were asked for. */
  get result(): string {
    return applyEdits(
      this.text,
      this.edits.toSorted((one, other) => one.from - other.from || one.to - other.to),
    );
  }

  replace(from: number, to: number, insert: string): void {
    this.edits.push({ from, to, insert });
  }

  /** Puts text around a syntax node, outside whatever `inside` puts around it. */
  wrap(
    { from, to }: Pick<SyntaxNode, "from" | "to">,
    before: string,
    after: string,
    inside?: () => void,
  ): void {
    this.replace(from, from, before);
    inside?.();
    this.replace(to, to, after);
  }

  /** Removes the tokens in a stretch, with the layout between them. Comments stay. */
  erase(from: number, to: number): void {
    const tokens = new Tokenizer(this.text.slice(from, to));
    let start = from;
    while (tokens.next() !== "eof") {
      const isComment = tokens.kind === "comment";
      if (!isComment) this.replace(start < 0 ? from + tokens.from : start, from + tokens.to, "");
      start = isComment ? -1 : from + tokens.to;
    }
  }

  /** Writes a term with two arguments in another way. Its arguments are not changed, but may get brackets. */
  respell(
    { symbol, parts }: SyntaxNode,
    spelling: BinaryForm,
    priorityOf = (part: SyntaxNode) => part.priority,
  ): void {
    const [left, right] = parts as [SyntaxNode, SyntaxNode];
    const wasInfix = left.to <= symbol.from;
    if ("functor" in spelling) {
      if (!wasInfix) return this.replace(symbol.from, symbol.to, spelling.functor);
      this.wrap({ from: left.from, to: right.to }, `${spelling.functor}(`, ")");
      return this.join(left.to, symbol, ",");
    }
    const operator = this.operators.infix.get(spelling.name);
    const bracket = (part: SyntaxNode, most = 0) => priorityOf(part) > most && this.wrap(part, "(", ")");
    bracket(left, operator?.left);
    bracket(right, operator?.right);
    if (wasInfix) return this.join(left.to, symbol, spelling.infix);
    this.erase(symbol.from, left.from);
    this.join(left.to, this.tokenAt(left.to, right.from), spelling.infix);
    this.erase(right.to, this.closing(right));
  }

  /** Where the bracket ends that follows a last argument. */
  closing({ to }: SyntaxNode): number {
    return this.tokenAt(to, this.text.length).to;
  }

  /** Writes every conjunction of a body in one way. */
  respellConjunctions(body: SyntaxNode, spelling: BinaryForm): void {
    const pending = [body];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const { term, parts } = node;
      if (isAnyConjunction(node)) {
        this.respell(node, spelling, (part) => this.priorityOf(part, spelling));
        pending.push(...parts);
      } else if (isAtom(term))
        for (const position of wholeGoalPositions(predicateOf(term))) {
          const part = parts[position]!;
          if (isAnyConjunction(part) && this.priorityOf(part, spelling) > this.roomIn(node, position))
            this.wrap(part, "(", ")");
          pending.push(part);
        }
    }
  }

  /** The priority that a syntax node will have once its conjunctions are respelt. */
  priorityOf(node: SyntaxNode, spelling: BinaryForm): number {
    if (node.bracketed || !isAnyConjunction(node)) return node.priority;
    return "functor" in spelling ? 0 : (this.operators.infix.get(spelling.name)?.priority ?? 0);
  }

  /** The highest priority that an argument of a syntax node may have without brackets. */
  private roomIn({ term, symbol, parts }: SyntaxNode, position: number): number {
    if (this.text.charAt(symbol.to) === "(" && symbol.to < parts[0]!.from) return ARGUMENT_PRIORITY;
    const operator = this.operators[parts.length === 1 ? "prefix" : "infix"].get((term as Compound).name);
    return operator?.[position === parts.length - 1 ? "right" : "left"] ?? ARGUMENT_PRIORITY;
  }

  private tokenAt(from: number, to: number): { from: number; to: number } {
    const tokens = new Tokenizer(this.text.slice(from, to));
    while (tokens.next() === "comment");
    return { from: from + tokens.from, to: from + tokens.to };
  }

  /** Replaces what stands between two arguments. A comma takes the space before it, and gives it back. */
  private join(after: number, { from, to }: { from: number; to: number }, insert: string): void {
    const [gap, next] = [this.text.slice(after, from), this.text.charAt(to)];
    if (insert === ",") return this.replace(/^[ \t]*$/.test(gap) ? after : from, to, insert);
    const wasComma = this.text.slice(from, to) === ",";
    const before = gap === "" && (wasComma || isSymbolCharacter(this.text.charAt(from - 1))) ? " " : "";
    this.replace(
      from,
      to,
      before + insert + ((wasComma ? /\S/.test(next) : isSymbolCharacter(next)) ? " " : ""),
    );
  }
}

function isAnyConjunction({ term }: SyntaxNode): boolean {
  return isConjunction(term) || isCompound(term, "oand", 2);
}

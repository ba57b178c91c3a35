import { constantsOf } from "../../logic/bottom-up/analysis/constants";
import type { Edit } from "../../logic/diagnostic";
import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { baseClauseOf, baseKnowledgeBase } from "../meta/base-clauses";
import { conjunctNodes, isRule, type SyntaxNode } from "../../logic/syntax/parse/syntax-node";
import { statementsOf } from "../../logic/syntax/parse/statements";
import { writeTerm } from "../../logic/syntax/write/writer";
import type { Task } from "../../logic/task";
import {
  argumentsOf,
  Compound,
  isCompound,
  nameOf,
  predicateOf,
  Variable,
  type Atom,
  type Term,
} from "../../logic/terms/term";
import { adding, rewriting, uncommentings } from "./text-edits";
import { plainText, type Wiring } from "./wiring";

/** Whether a clause's head is an atom, or says the same of every individual. */
export function covers({ head }: Clause, atom: Atom): boolean {
  return predicateOf(head) === predicateOf(atom) && (isGeneral(head) || plainText(head) === plainText(atom));
}

/** Whether an atom about one individual has a variable in its place. */
export function isGeneral(atom: Atom): boolean {
  return argumentsOf(atom)[0] instanceof Variable;
}

/** Edits the facts about the house, in the text's own notation and form. */
export class Facts {
  private readonly level: KnowledgeBase;
  private readonly hasSubscripts: boolean;

  /** With `assume`, a declaration of an assumable counts as a fact. */
  constructor(
    private readonly written: KnowledgeBase,
    private readonly wiring: Wiring,
    private readonly assume: boolean,
  ) {
    this.level = wiring.knowledgeBase;
    this.hasSubscripts = /(?:up|down)[(_]s_?[₁-₃]/.test(written.text);
  }

  /** The facts that state an atom. */
  stating(atom: Atom, { predicates, assumables } = this.level): Clause[] {
    return (predicates.get(predicateOf(atom)) ?? [])
      .concat(this.assume ? assumables : [])
      .filter((clause) => clause.body.length === 0 && covers(clause, atom));
  }

  /** An atom as the text would write it. */
  spell(atom: Term): string {
    const text = writeTerm(atom);
    return this.hasSubscripts
      ? text.replace(/(?<=[a-z_])\d(?=\)?$)/, (digit) => "₀₁₂₃₄₅₆₇₈₉"[+digit]!)
      : text;
  }

  /** States an atom: by bringing back the fact if it is commented out, and else beside the facts like it. */
  *state(atom: Atom): Task<Edit> {
    const { text } = this.written;
    for (const edit of yield* uncommentings(text)) if (yield* this.isFact(edit.insert, atom)) return edit;
    const facts = this.level.clauses.filter(({ body }) => body.length === 0);
    const neighbour =
      facts.find(({ head }) => predicateOf(head) === predicateOf(atom)) ??
      facts.find(({ head }) => /^(?:up|down|ok)(?:_|$)/.test(nameOf(head))) ??
      facts[0] ??
      this.level.clauses[0] ??
      this.level.askables.concat(this.level.assumables)[0]!;
    return adding(text, neighbour.span, this.factLike(neighbour, this.spell(atom)));
  }

  /**
   * Makes a fact stop stating an atom, by putting another in its place or else by commenting it out. A fact
   * about everything becomes one for each individual. Undefined if the fact is too unusual to take apart.
   */
  *withdraw(fact: Clause, atom: Atom, successor?: Atom): Task<Edit | undefined> {
    const source = this.written.text.slice(fact.span.from, fact.span.to);
    const [statement] = statementsOf(source);
    if (!statement || statement.kind === "problem") return undefined;
    const nodes = atomsIn(statement.node);
    const [from, to] = [nodes[0]!.from, nodes.at(-1)!.to];
    if (/%|\/\*/.test(nodes.length > 1 ? source : source.slice(from, to))) return undefined;
    const [before, after] = [source.slice(0, from), source.slice(to).replace(/\.?$/, ".")];
    const isWanted = (term: Term) => plainText(term) === plainText(atom);
    const atoms: { term: Term; text: string }[] = [];
    for (const node of nodes) {
      const term = node.term as Atom;
      if (predicateOf(term) === predicateOf(atom) && isGeneral(term))
        for (const each of yield* this.instances(atom)) atoms.push({ term: each, text: this.spell(each) });
      else atoms.push({ term, text: source.slice(node.from, node.to) });
    }
    if (!atoms.some(({ term }) => isWanted(term)) || after.includes("*/")) return undefined;
    const statements = atoms.map(({ term, text }) => ({
      text: before + (successor && isWanted(term) ? this.spell(successor) : text) + after,
      hidden: !successor && isWanted(term),
    }));
    return rewriting(this.written.text, fact.span, statements);
  }

  /** Whether a text is exactly one fact, which states just this atom. */
  private *isFact(text: string, atom: Atom): Task<boolean> {
    if (!text.includes(this.spell(atom)) || !/\.\s*(?:%.*)?$/.test(text)) return false;
    const read = yield* readKnowledgeBase(text);
    const level = this.wiring.isBaseLevel ? yield* baseKnowledgeBase(read) : read;
    const count = read.clauses.length + read.assumables.length + read.skipped.length;
    return count === 1 && this.stating(atom, level).some(({ head }) => !isGeneral(head));
  }

  /** A fact at the same level and in the same form as a clause. */
  private factLike({ span }: Clause, atom: string): string {
    if (!this.wiring.isBaseLevel) return `${atom}.`;
    const { clauses, text } = this.written;
    const form = baseClauseOf(clauses.find((clause) => clause.span.from === span.from)!)?.form;
    if (form === "clause") return `clause(${atom}, true).`;
    return `${atom} ${text.slice(span.from, span.to).includes("⇐") ? "⇐" : "<="} true.`;
  }

  /** An atom, and the same of every individual that a rule can ask it of, so that no rule misses the general fact. */
  private *instances(atom: Atom): Task<Atom[]> {
    const name = nameOf(atom);
    const individuals = new Set<Term>();
    const { constants } = yield* constantsOf(this.level);
    for (const { body } of this.level.clauses) {
      if (body.length > 0) yield;
      const pending = body.toReversed();
      for (let goal = pending.pop(); goal !== undefined; goal = pending.pop()) {
        if (isCompound(goal, name, 1)) {
          const [subject] = goal.args;
          const range = subject instanceof Variable ? this.rangeOf(subject, body, name) : [subject];
          for (const each of range ?? constants) individuals.add(each);
        } else if (goal instanceof Compound) for (const part of goal.args) pending.push(part);
      }
    }
    return [...individuals.add(argumentsOf(atom)[0]!)].map((each) => new Compound(name, [each]));
  }

  /** The few values that a body leaves a variable, as `light(L)` does where the lights are listed by facts. */
  private rangeOf(variable: Variable, body: readonly Term[], except: string): Term[] | undefined {
    for (const goal of body) {
      if (!(goal instanceof Compound) || goal.name === except || goal.args[0] !== variable) continue;
      const list = this.level.predicates.get(predicateOf(goal));
      const isOpen = this.level.askables
        .concat(this.level.assumables)
        .some(({ head }) => nameOf(head) === goal.name);
      if (!isOpen && list?.every((clause) => clause.body.length === 0 && clause.variables.length === 0))
        return list.map(({ head }) => argumentsOf(head)[0]!);
    }
    return undefined;
  }
}

/** The atoms that a fact or a declaration states. */
function atomsIn(node: SyntaxNode): SyntaxNode[] {
  const { term, parts } = node;
  if (isRule(term) || isCompound(term, "<=", 2) || isCompound(term, "clause", 2)) return [parts[0]!];
  const isBracketed = term instanceof Compound && term.name === "assumable";
  return (isBracketed ? parts : [node]).flatMap(conjunctNodes);
}

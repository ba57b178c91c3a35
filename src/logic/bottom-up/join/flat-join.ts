import { argumentsOf, Variable, type Atom, type Term } from "../../terms/term";
import type { WorkMeter } from "../../work-meter";
import { NONE } from "../storage/column";
import type { Relation, Rows } from "../storage/relation";
import type { TermTable } from "../storage/term-table";
import type { TupleIndex } from "../storage/tuple-index";
import type { Tuple, Tuples } from "../storage/tuples";

/** An atom of a body, and the rows that it may match. */
export interface JoinInput {
  readonly atom: Atom;
  readonly relation: Relation;
  readonly rows: Rows;
}

/** A column of a row, paired with the register that holds the same argument of the rule. */
interface Argument {
  readonly column: number;
  readonly register: number;
}

/** One of the nested loops of a join: it runs through the rows that match one atom. */
class Loop {
  /** The next row to try. */
  row = NONE;
  private readonly key: Tuple;

  constructor(
    private readonly tuples: Tuples,
    readonly rows: Rows,
    private readonly index: TupleIndex | undefined,
    /** The arguments that the index looks up, that a row binds, and that a row must agree with. */
    private readonly lookedUp: readonly Argument[],
    readonly binds: readonly Argument[],
    private readonly checks: readonly Argument[],
  ) {
    this.key = new Int32Array(lookedUp.length);
  }

  start(registers: Int32Array): void {
    const { index, key, lookedUp } = this;
    for (let i = 0; i < lookedUp.length; i++) key[i] = registers[lookedUp[i]!.register]!;
    this.row = index ? index.first(key) : this.rows.from;
  }

  /** Moves past the next row, and says whether it matched. */
  tryRow(registers: Int32Array): boolean {
    const { row, tuples, binds, checks } = this;
    this.row = this.index ? this.index.after(row) : row + 1;
    for (let i = 0; i < binds.length; i++) registers[binds[i]!.register] = tuples.cell(row, binds[i]!.column);
    for (let i = 0; i < checks.length; i++)
      if (registers[checks[i]!.register] !== tuples.cell(row, checks[i]!.column)) return false;
    return true;
  }
}

/**
 * Finds the heads of a flat rule over ground relations. Terms are only numbers here, held in registers, so
 * matching is comparing. Only the first source may leave out a relation's oldest rows.
 */
export class FlatJoin {
  private readonly loops: Loop[];
  private readonly registers: Int32Array;
  private readonly headRegisters: number[];
  private readonly head: Tuple;
  /** The innermost loop that binds part of the head. Loops inside it could only find the same head again. */
  private readonly headDepth: number;
  private depth = 0;

  constructor(
    head: Atom,
    sources: readonly JoinInput[],
    terms: TermTable,
    private readonly meter: WorkMeter,
  ) {
    const registerOf = new Map<Term, number>();
    const contents: number[] = [];
    const allot = (term: Term) => {
      if (!registerOf.has(term))
        registerOf.set(
          term,
          contents.push(term instanceof Variable ? NONE : terms.numberOf(term, meter)) - 1,
        );
      return registerOf.get(term)!;
    };
    this.loops = sources.map(({ atom, relation, rows }) => {
      const [lookedUp, binds, checks]: [Argument[], Argument[], Argument[]] = [[], [], []];
      const boundBefore = contents.length;
      for (const [column, term] of argumentsOf(atom).entries()) {
        const isUnbound = term instanceof Variable && !registerOf.has(term);
        const register = allot(term);
        const isKey = rows.from === 0 && (register < boundBefore || !(term instanceof Variable));
        (isUnbound ? binds : isKey ? lookedUp : checks).push({ column, register });
      }
      const columns = lookedUp.map(({ column }) => column);
      const index = columns.length > 0 ? relation.indexOn(columns, rows.to) : undefined;
      return new Loop(relation.tuples, rows, index, lookedUp, binds, checks);
    });
    this.headRegisters = argumentsOf(head).map(allot);
    const inHead = new Set(this.headRegisters);
    this.headDepth = this.loops.findLastIndex(({ binds }) =>
      binds.some(({ register }) => inHead.has(register)),
    );
    this.head = new Int32Array(this.headRegisters.length);
    this.registers = new Int32Array(contents);
    this.loops[0]!.start(this.registers);
  }

  /** Reports heads until a pause is due. Returns whether the join is finished. The tuple is only lent. */
  advance(conclude: (head: Tuple) => void): boolean {
    const { loops, registers, head, headRegisters, meter } = this;
    while (this.depth >= 0) {
      const loop = loops[this.depth]!;
      if (loop.row === NONE || loop.row >= loop.rows.to) this.depth--;
      else if (loop.tryRow(registers)) {
        if (this.depth + 1 < loops.length) loops[++this.depth]!.start(registers);
        else {
          for (let i = 0; i < head.length; i++) head[i] = registers[headRegisters[i]!]!;
          conclude(head);
          this.depth = this.headDepth;
        }
      }
      if (meter.isDue(1)) return false;
    }
    return true;
  }
}

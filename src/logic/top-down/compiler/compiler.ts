// The compiler writes the steps on much-used predicates, clauses and goals as JavaScript functions. A search takes the
// same steps with it as without it, so nothing but the time depends on whether it is there.
import { argumentsOf } from "../../terms/term";
import type { Call } from "../call";
import type { Compilable, Predicate } from "../predicate";
import type { Program } from "../program";
import { KEEP_ALL, type Resolution } from "../resolution";
import type { DepthFirst } from "../search/depth-first";
import { hasPrologOrder } from "../settings";
import { CompiledSearch, type ClauseCode, type GoalCode, type PredicateCode } from "./compiled-search";
import { goalFunction } from "./goals";
import { largePredicateCode } from "./large-predicates";
import { PredicateWriter } from "./predicates";
import { Source, TooLarge, type Code } from "./source";

/** New code is slow until the host has optimised it, so it pays only for what is used about this often. */
const MUCH_USED = 1000;

/** The most functions for one program, which bounds the memory that they take. */
const MOST_FUNCTIONS = 2000;

/** A call's arguments are passed on the host's stack. */
const MOST_ARGUMENTS = 100;

/** The effort of compiling one function. */
const COMPILING = 10_000;

/** What a program needs of a compiler. A search asks before each slice of its work, until it gets a speed-up. */
export type SearchCompiler = Pick<Compiler, "speedUp">;

/** Gives the code for a part of a program, once that part has been used often enough. */
export class Compiler {
  /** How many functions it has made. */
  functions = 0;
  private readonly functionsOf = new WeakMap<Program, number>();
  private forbidden = false;

  constructor(
    /** How many uses are left to the plain step. */
    private readonly plainUses = MUCH_USED,
  ) {}

  /** Compiled code keeps nothing for pictures, for the depth bound or for the "why" of a question. */
  speedUp(search: DepthFirst): CompiledSearch | undefined {
    const { settings, bound, watched, declarations } = search.resolution;
    const fits = hasPrologOrder(settings) && bound === KEEP_ALL && !watched && !declarations.mayAsk;
    return fits && !this.forbidden ? new CompiledSearch(this, search) : undefined;
  }

  /** The code for a predicate. */
  predicateCode(resolution: Resolution, predicate: Predicate): PredicateCode | undefined {
    const { program } = resolution;
    const { small, clauses, prepared, inLibrary } = predicate;
    if (!this.isDue(predicate)) return predicate.code;
    if (!clauses[0] || argumentsOf(clauses[0].head).length > MOST_ARGUMENTS) return undefined;
    if (small)
      this.compile(resolution, predicate, (source) =>
        new PredicateWriter(source, program, predicate).allClauses(
          clauses.map((_, number) => prepared[number] ?? program.prepare(predicate, number)),
        ),
      );
    if (!inLibrary && !this.forbidden) predicate.code ??= largePredicateCode(predicate);
    return predicate.code;
  }

  /** The code for one clause of a predicate that is too large to be compiled whole. */
  clauseCode(resolution: Resolution, predicate: Predicate, number: number): ClauseCode | undefined {
    const { program } = resolution;
    const clause = predicate.prepared[number] ?? program.prepare(predicate, number);
    if (!this.isDue(clause)) return clause.code;
    return this.compile(resolution, clause, (source) =>
      new PredicateWriter(source, program, predicate).oneClause(clause, number),
    );
  }

  /** The code for a goal that is written in a clause or a query. */
  goalCode(resolution: Resolution, call: Call): GoalCode | undefined {
    if (call.builtAtRunTime || !this.isDue(call)) return call.code;
    return this.compile(resolution, call, (source) => goalFunction(source, resolution.program, call));
  }

  /** Counts a use, and says whether it is the one at which to compile. */
  private isDue(part: Compilable<unknown>): boolean {
    return part.uses <= this.plainUses && part.uses++ === this.plainUses;
  }

  private compile<Made>(
    { program, bindings }: Resolution,
    part: Compilable<Made>,
    write: (source: Source) => Code | undefined,
  ): Made | undefined {
    const count = this.functionsOf.get(program) ?? 0;
    if (this.forbidden || count >= MOST_FUNCTIONS) return undefined;
    try {
      const source = new Source();
      const definition = write(source);
      if (!definition) return undefined;
      part.code = source.evaluate(definition, this.functions) as Made;
      this.functions++;
      this.functionsOf.set(program, count + 1);
    } catch (error) {
      // A content security policy may forbid `new Function`. The plain step then does all the work.
      if (error instanceof EvalError) this.forbidden = true;
      else if (!(error instanceof TooLarge)) throw error;
    }
    bindings.effort += COMPILING;
    return part.code;
  }
}

import { Definitions } from "../builtins/definitions";
import { libraryGoalIn } from "../builtins/goals";
import { theLibrary } from "../builtins/library-provider";
import { RunError } from "../diagnostic";
import type { Clause, KnowledgeBase, Sentence } from "../knowledge-base/knowledge-base";
import { conjunctsOf } from "../terms/body";
import { argumentsOf, dereference, isAtom, isCompound, predicateOf, type Term } from "../terms/term";
import { Call, type ControlGoal, type Origin, type Procedure } from "./call";
import { Predicate, type PreparedClause } from "./predicate";
import type { SearchCompiler } from "./compiler/compiler";
import { patternsOf } from "./speed/pattern";

/** The built-ins whose result depends on how often an answer is found. */
const COUNTING = /^(findall|bagof|aggregate)/;

/** A knowledge base made ready for searching. Each part is prepared when a search first needs it. */
export class Program {
  private readonly procedures = new Map<string, Procedure>();
  private readonly libraryProcedures = new Map<string, Procedure>();
  private readonly dynamicClauses = new WeakMap<Clause, PreparedClause>();
  readonly definitions: Definitions;
  private changing: Program | undefined;

  constructor(
    readonly knowledgeBase: KnowledgeBase,
    readonly compiler?: SearchCompiler,
    /** Whether its searches keep a journal. Without one, a dynamic predicate is as fast as any other. */
    readonly hasJournal = false,
  ) {
    this.definitions = new Definitions(knowledgeBase);
  }

  /** The same program, for searches that keep a journal. */
  withJournal(): Program {
    return this.hasJournal ? this : (this.changing ??= new Program(this.knowledgeBase, this.compiler, true));
  }

  /** The goals of a query, or of a clause of the knowledge base. */
  bodyOf(sentence: Sentence, clause?: Clause): Call[] {
    return sentence.body.flatMap((goal, i) =>
      this.callsOf(goal, { span: sentence.bodySpans[i] ?? sentence.span, clause }, false),
    );
  }

  /** Makes a predicate's clause ready for use. */
  prepare(predicate: Predicate, number: number): PreparedClause {
    return (predicate.prepared[number] = this.prepareClause(predicate.clauses[number]!, predicate.inLibrary));
  }

  /** Makes a clause from the journal ready for use. */
  prepareDynamic(clause: Clause): PreparedClause {
    let prepared = this.dynamicClauses.get(clause);
    if (!prepared) this.dynamicClauses.set(clause, (prepared = this.prepareClause(clause, false)));
    return prepared;
  }

  private prepareClause(clause: Clause, inLibrary: boolean): PreparedClause {
    const unmet = new Set(clause.variables);
    return {
      head: patternsOf(argumentsOf(clause.head), unmet)[0],
      body: inLibrary
        ? clause.body.flatMap((goal) => this.callsOf(goal, undefined, false))
        : this.bodyOf(clause, clause),
      variables: clause.variables.length,
      locals: patternsOf([...unmet])[0],
      uses: 0,
      code: undefined,
    };
  }

  /** The conjuncts of a body, looked up. */
  callsOf(body: Term, origin: Origin | undefined, builtAtRunTime: boolean): Call[] {
    // A library clause sees the library's predicates, but a goal that it was handed sees the user's.
    const inLibrary = origin === undefined && !builtAtRunTime;
    return conjunctsOf(body).map((goal) => {
      const named = libraryGoalIn(goal);
      return new Call(
        named ?? goal,
        this.lookUp(named ?? goal, inLibrary || named !== undefined),
        origin,
        builtAtRunTime,
      );
    });
  }

  /** The two sides of a disjunction; or the condition, the then and perhaps the else of an `if`. */
  branchesOf(call: Call): readonly (readonly Call[])[] {
    if (call.branches) return call.branches;
    const args = call.args.map(({ term }) => term);
    const first = dereference(args[0]!);
    const hasElse =
      call.procedure.kind === "if" && isCompound(call.atom, ";", 2) && isCompound(first, "->", 2);
    const parts = hasElse ? [...first.args, args[1]!] : args;
    const branches = parts.map((part) => this.callsOf(part, call.origin, call.builtAtRunTime));
    // The parts of a goal that was put together while running may be other ones after backtracking.
    if (!call.builtAtRunTime) call.branches = branches;
    return branches;
  }

  private lookUp(goal: Term, inLibrary: boolean): Procedure {
    if (isCompound(goal, ";", 2) && isCompound(dereference(goal.args[0]), "->", 2)) return { kind: "if" };
    if (!isAtom(goal)) return { kind: "call" };
    const predicate = predicateOf(goal);
    const known = inLibrary ? this.libraryProcedures : this.procedures;
    let procedure = known.get(predicate);
    if (!procedure) {
      procedure = this.procedureFor(predicate, inLibrary);
      known.set(predicate, procedure);
    }
    return procedure;
  }

  private procedureFor(predicate: string, inLibrary: boolean): Procedure {
    const definition = this.definitions.of(predicate, inLibrary);
    const hasTables = this.knowledgeBase.tabled.size > 0;
    switch (definition.kind) {
      case "own": {
        const why =
          hasTables && theLibrary().whyTableIsNeeded(predicate, this.knowledgeBase, this.hasJournal);
        if (why) return unsupported(why);
        if (this.hasJournal && this.definitions.mayChange(predicate))
          return new Predicate([], [], [], false, predicate);
        const { predicates, askables, assumables } = this.knowledgeBase;
        const matching = (declared: readonly Clause[]) =>
          declared.filter(({ head }) => predicateOf(head) === predicate);
        return new Predicate(
          predicates.get(predicate) ?? [],
          matching(askables),
          matching(assumables),
          false,
        );
      }
      case "library":
        return new Predicate(definition.clauses, [], [], true);
      case "control":
        // Conjunctions have been split before their goals are looked up.
        return { kind: definition.control as ControlGoal };
      case "native":
        return hasTables && definition.builtin.kind === "sub-search" && COUNTING.test(predicate)
          ? theLibrary().refusingRepeats(definition.builtin)
          : definition.builtin;
      case "unsupported":
        return unsupported(definition.why);
    }
  }
}

function unsupported(why: string): Procedure {
  return {
    kind: "test",
    run() {
      throw new RunError("unsupported", why);
    },
  };
}

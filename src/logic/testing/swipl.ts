import loadSwipl from "swipl-wasm";

/** What a query did. */
export interface SwiplOutcome {
  /** Each instance of the query, as `writeq` writes it, with variables named A, B, … from the left. */
  readonly answers: string[];
  readonly output: string;
  /** The error that followed the answers, such as `type_error(evaluable,a/0)`, or `unfinished`. */
  readonly error: string | undefined;
}

/** SWI-Prolog with the occurs check on, as the judge of comparisons. */
export interface Swipl {
  /** Loads a program in place of the one before. */
  consult(program: string): void;
  /** Runs a query, without its full stop, for its first answers. A predicate without clauses fails. */
  ask(query: string, maxAnswers?: number, maxInferences?: number): SwiplOutcome;
  /** What a goal writes on the way to its first answer. Throws if there is none. */
  output(goal: string): string;
}

const DRIVER = String.raw`
:- module(driver, [outcome/6]).
:- use_module(library(solution_sequences)).
:- dynamic answer/1.
outcome(Query, Max, Limit, Answers, Output, Error) :-
  with_output_to(string(Output), catch((collect(Query, Max, Limit), Error = ""), Ball, describe(Ball, Error))),
  findall(Answer, retract(answer(Answer)), Answers).
collect(Query, Max, Limit) :-
  term_string(Goal, Query, [module(program)]),
  current_prolog_flag(occurs_check, Before),
  setup_call_cleanup(
    set_prolog_flag(occurs_check, true),
    call_with_inference_limit(forall(limit(Max, program:Goal), record(Goal)), Limit, Result),
    set_prolog_flag(occurs_check, Before)),
  ( Result == inference_limit_exceeded -> throw(unfinished) ; true ).
record(Goal) :-
  copy_term(Goal, Copy, _),
  numbervars(Copy, 0, _),
  format(string(Answer), "~W", [Copy, [quoted(true), numbervars(true), module(program)]]),
  assertz(answer(Answer)).
describe(Ball, Error) :- ( Ball = error(Formal, _) -> true ; Formal = Ball ), format(string(Error), "~q", [Formal]).
:- set_prolog_flag(program:unknown, fail).
% That flag also stops libraries from loading on demand.
:- forall(member(Name, [lists, apply, dif, pairs, listing, aggregate, assoc, ordsets, yall, error, gensym, sort, backcomp, writef, solution_sequences, dcg/basics]), user:use_module(library(Name))).
`;

interface Reply {
  readonly Answers: { v: string }[];
  readonly Output: { v: string };
  readonly Error: { v: string };
}

/** Starts SWI-Prolog, which takes about a second: share one among the tests of a file. */
export async function startSwipl(): Promise<Swipl> {
  const { FS, prolog } = await loadSwipl({ arguments: ["-q"], printErr: () => {} });
  const load = (file: string, text: string, goal: string) => {
    FS.writeFile(file, text);
    prolog.query(goal).once();
  };
  load("/driver.pl", DRIVER, "use_module('/driver.pl')");

  const ask = (query: string, maxAnswers = 1000, maxInferences = 50_000_000): SwiplOutcome => {
    const input = { Query: query, Max: maxAnswers, Limit: maxInferences };
    const reply = prolog.query("outcome(Query, Max, Limit, Answers, Output, Error)", input).once() as Reply;
    return {
      answers: reply.Answers.map((answer) => answer.v),
      output: reply.Output.v,
      error: reply.Error.v || undefined,
    };
  };
  return {
    ask,
    consult: (program) =>
      load(
        "/program.pl",
        program,
        // Unifications that the compiler moves into a clause's head would escape the occurs check.
        "set_prolog_flag(optimise_unify, false), unload_file('/program.pl'), load_files(program:'/program.pl', [encoding(utf8)])",
      ),
    output(goal) {
      const { answers, output, error } = ask(goal, 1);
      if (answers.length === 0)
        throw new Error(`SWI-Prolog has no answer to ${goal}: ${error ?? "it fails"}`);
      return output;
    },
  };
}

import type { Diagnostic } from "../logic/diagnostic";
import type { KnowledgeBase, Query } from "../logic/knowledge-base/knowledge-base";
import { readQuery } from "../logic/knowledge-base/query";
import type { Task } from "../logic/task";
import type { SearchSettings } from "../logic/top-down/settings";
import type { EngineInput } from "./protocol";

/** The work of one request. While it runs it may yield a way to get its result so far. */
export type Job<Result> = Task<Result, () => Result>;

/** Wraps a function so that it runs once for each object, for as long as that object lives. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, make(key));
    return values.get(key)!;
  };
}

/**
 * One problem, read. Services keep what they compute with `oncePer`: by session if it depends on the query or
 * the settings, and by knowledge base if it should outlive them.
 */
export class Session {
  /** Undefined when the query is blank or has an error. */
  readonly query: Query | undefined;
  readonly queryDiagnostics: readonly Diagnostic[];
  readonly queryText: string;
  readonly settings: SearchSettings;

  constructor(
    readonly knowledgeBase: KnowledgeBase,
    problem: Omit<EngineInput, "text">,
  ) {
    const { query, diagnostics } = readQuery(problem.query, knowledgeBase);
    this.query = query;
    this.queryDiagnostics = diagnostics;
    this.queryText = problem.query;
    this.settings = problem.settings;
  }
}

import type { KnowledgeBase } from "../logic/knowledge-base/knowledge-base";
import type { Task } from "../logic/task";
import { oncePer } from "./session";

/** The latest few results of some tasks. Any job can take up a task that another has begun or abandoned. */
export class Recent<Value> {
  private readonly entries = new Map<string, { task: Task<Value>; result?: { value: Value } }>();

  constructor(private readonly most: number) {}

  *get(identity: unknown, start: () => Task<Value>): Task<Value> {
    const key = JSON.stringify([identity]);
    const entry = this.entries.get(key) ?? { task: start() };
    this.entries.delete(key);
    this.entries.set(key, entry);
    for (const oldest of this.entries.keys()) if (this.entries.size > this.most) this.entries.delete(oldest);
    while (!entry.result) {
      let next;
      try {
        next = entry.task.next();
      } catch (error) {
        // A generator that has thrown looks finished, so the next job must start afresh.
        entry.task = start();
        throw error;
      }
      if (next.done) entry.result = { value: next.value };
      else yield;
    }
    return entry.result.value;
  }
}

/** Wraps a task so that each knowledge base keeps its latest result, while the parameters (JSON) stay the same. */
export function keepingLatest<Params extends unknown[], Result>(
  work: (knowledgeBase: KnowledgeBase, ...params: Params) => Task<Result>,
): typeof work {
  const latestOf = oncePer<KnowledgeBase, Recent<Result>>(() => new Recent(1));
  return (knowledgeBase, ...params) =>
    latestOf(knowledgeBase).get(params, () => work(knowledgeBase, ...params));
}

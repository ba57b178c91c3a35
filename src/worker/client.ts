import type { FromWorker, EngineInput, Request, ToWorker } from "./protocol";

/** The part of a Worker that the client uses. */
export interface Thread {
  postMessage(message: ToWorker): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<FromWorker>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

/** How a request is going. `dropped` means that the problem changed before it finished. */
export type Update = Exclude<FromWorker, { kind: "pong" }> | { readonly kind: "dropped" };

/**
 * `restarted` after a worker was replaced, and `stopped` if its replacement failed on the same problem. `incomplete`
 * if some of its code could not be fetched.
 */
export type Health = "well" | "restarted" | "stopped" | "incomplete";

const PING_MS = 1000;
/** How many pings a worker may leave unanswered. */
const MOST_PINGS = 6;
/** A worker that has said nothing yet may still be on its way over a slow network. */
const MOST_FIRST_PINGS = 60;
const STOPPED = "The reasoning engine stopped. Your text is safe.";

/** Owns the worker: starts it, keeps it on the latest problem, and replaces it when it dies or hangs. */
export class Client {
  private thread: Thread | undefined;
  private problem: EngineInput | undefined;
  private sent: EngineInput | undefined;
  private diedOn: EngineInput | undefined;
  private readonly pending = new Map<number, { request: Request; listener: (update: Update) => void }>();
  private lastId = 0;
  private pingsLeft = 0;
  private watchdog: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly start: () => Thread,
    private readonly onHealth: (health: Health) => void,
  ) {}

  /** Sends a request about a problem, and returns a way to cancel it. */
  request(problem: EngineInput, call: Omit<Request, "id">, listener: (update: Update) => void): () => void {
    if (problem !== this.problem) this.dropAll(() => ({ kind: "dropped" }));
    this.problem = problem;
    const request = { ...call, id: ++this.lastId };
    this.pending.set(request.id, { request, listener });
    this.send(problem, request);
    return () => {
      if (this.pending.delete(request.id)) this.thread?.postMessage({ kind: "cancel", id: request.id });
    };
  }

  private send(problem: EngineInput, request: Request): void {
    try {
      this.thread ??= this.spawn();
    } catch {
      return this.giveUp();
    }
    if (problem !== this.sent) {
      const { text, ...rest } = problem;
      this.thread.postMessage({ kind: "problem", problem: text === this.sent?.text ? rest : problem });
      this.sent = problem;
    }
    this.thread.postMessage({ kind: "request", request });
  }

  private spawn(): Thread {
    const thread = this.start();
    thread.onmessage = ({ data }) => this.receive(data);
    thread.onerror = () => this.replace();
    this.pingsLeft = MOST_FIRST_PINGS;
    // Counting pings, not time, keeps a laptop that wakes from sleep from blaming the worker.
    this.watchdog = setInterval(() => {
      if (this.pending.size === 0) return;
      if (--this.pingsLeft < 0) this.replace();
      else thread.postMessage({ kind: "ping" });
    }, PING_MS);
    return thread;
  }

  private receive(message: FromWorker): void {
    this.pingsLeft = MOST_PINGS;
    if (message.kind === "pong") return;
    if (message.kind === "fault" && message.unloaded) this.onHealth("incomplete");
    const listener = this.pending.get(message.id)?.listener;
    if (message.kind !== "progress") this.pending.delete(message.id);
    listener?.(message);
  }

  private replace(): void {
    clearInterval(this.watchdog);
    if (this.thread) this.thread.onmessage = this.thread.onerror = null;
    this.thread?.terminate();
    this.thread = this.sent = undefined;
    const { problem } = this;
    if (!problem || problem === this.diedOn) return this.giveUp();
    this.diedOn = problem;
    this.onHealth("restarted");
    for (const { request } of this.pending.values()) this.send(problem, request);
  }

  private giveUp(): void {
    this.onHealth("stopped");
    this.dropAll((id) => ({ kind: "fault", id, message: STOPPED }));
  }

  private dropAll(update: (id: number) => Update): void {
    const dropped = [...this.pending];
    this.pending.clear();
    for (const [id, { listener }] of dropped) listener(update(id));
  }
}

/** Starts the real worker. */
export function startWorker(): Thread {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}

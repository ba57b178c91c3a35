import { LibraryNeeded } from "../logic/builtins/library-provider";
import type { KnowledgeBase } from "../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../logic/knowledge-base/read";
import type { Task } from "../logic/task";
import { DEFAULT_SETTINGS } from "../logic/top-down/settings";
import type { FromWorker, EngineInput, Request, ToWorker } from "./protocol";
import { Session, type Job } from "./session";

/** A module of `services/`. */
export type Service = Record<string, ((session: Session, params: unknown) => Job<unknown>) | undefined>;

/** What the scheduler needs from the thread that it runs on. */
export interface Host {
  post(message: FromWorker): void;
  load(service: string): Promise<Service>;
  loadLibrary(): Promise<unknown>;
  now(): number;
  /** Runs a callback after the messages that are waiting. */
  soon(callback: () => void): void;
}

interface Running {
  readonly request: Request;
  service?: Service;
  job?: Job<unknown> | undefined;
  nextReportAt: number;
}

const SLICE_MS = 6;
/** A slow job reports its progress soon enough to be drawn with the quick results, and then less often. */
const [FIRST_REPORT_MS, REPORT_MS] = [30, 80];
const UNLOADED = "The code for this could not be loaded.";

/**
 * Runs requests in short slices, so that new messages are seen at once. Services take turns. Within a service
 * requests run one after another, so that each has the service's state to itself.
 */
export class Scheduler {
  private problem: EngineInput = { text: "", query: "", settings: DEFAULT_SETTINGS };
  private reading: Task<KnowledgeBase> | undefined;
  private knowledgeBase: KnowledgeBase | undefined;
  private session: Session | undefined;
  private queue: Running[] = [];
  private awake = false;
  private fetching = false;

  constructor(private readonly host: Host) {}

  receive(message: ToWorker): void {
    switch (message.kind) {
      case "ping":
        return this.host.post({ kind: "pong" });
      case "problem":
        if (message.problem.text !== undefined) this.reading = this.knowledgeBase = undefined;
        this.problem = { ...this.problem, ...message.problem };
        this.session = undefined;
        this.queue = [];
        return;
      case "cancel":
        this.queue = this.queue.filter(({ request }) => request.id !== message.id);
        return this.wake();
      case "request":
        return void this.enqueue({
          request: message.request,
          nextReportAt: this.host.now() + FIRST_REPORT_MS,
        });
    }
  }

  private async enqueue(running: Running): Promise<void> {
    this.queue.push(running);
    try {
      running.service = await this.host.load(running.request.service);
    } catch {
      this.end(running, { kind: "fault", id: running.request.id, message: UNLOADED, unloaded: true });
    }
    this.wake();
  }

  private wake(): void {
    if (this.awake) return;
    this.awake = true;
    this.host.soon(() => {
      this.awake = false;
      const running = this.fetching ? undefined : this.queue.find(({ service }) => service);
      if (running) this.runSlice(running);
      if (running) this.wake();
    });
  }

  private runSlice(running: Running): void {
    const deadline = this.host.now() + SLICE_MS;
    try {
      while (!this.session && this.host.now() < deadline) this.read();
      if (this.session) this.advance(running, this.session, deadline);
    } catch (error) {
      this.reading = undefined;
      if (error instanceof LibraryNeeded) void this.fetchLibrary(running);
      else this.fail(running, error);
    }
    const others = this.queue.filter(({ request }) => request.service !== running.request.service);
    this.queue = [...others, ...this.queue.filter((waiting) => !others.includes(waiting))];
  }

  /** Fetches the library, and then starts all work again, since what was under way may have been left half done. */
  private async fetchLibrary(running: Running): Promise<void> {
    this.fetching = true;
    try {
      await this.host.loadLibrary();
    } catch {
      this.end(running, { kind: "fault", id: running.request.id, message: UNLOADED, unloaded: true });
    }
    this.fetching = false;
    this.reading = this.knowledgeBase = this.session = undefined;
    for (const waiting of this.queue) waiting.job = undefined;
    this.wake();
  }

  private read(): void {
    if (this.knowledgeBase) {
      this.session = new Session(this.knowledgeBase, this.problem);
      return;
    }
    const next = (this.reading ??= readKnowledgeBase(this.problem.text)).next();
    if (next.done) this.knowledgeBase = next.value;
  }

  private advance(running: Running, session: Session, deadline: number): void {
    const { id, service, method, params } = running.request;
    running.job ??= running.service?.[method]?.(session, params);
    if (!running.job) throw new Error(`There is no ${service}.${method}.`);
    let next = running.job.next();
    while (!next.done && this.host.now() < deadline) next = running.job.next();
    if (next.done) this.end(running, { kind: "result", id, value: next.value });
    else if (next.value && this.host.now() >= running.nextReportAt) {
      this.host.post({ kind: "progress", id, value: next.value() });
      running.nextReportAt = this.host.now() + REPORT_MS;
    }
  }

  private fail(running: Running, error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    this.end(running, { kind: "fault", id: running.request.id, message });
  }

  private end(running: Running, message: FromWorker): void {
    this.queue = this.queue.filter((other) => other !== running);
    this.host.post(message);
  }
}

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LibraryNeeded } from "../logic/builtins/library-provider";
import { DEFAULT_SETTINGS } from "../logic/top-down/settings";
import { Client, type Health, type Thread, type Update } from "./client";
import type { FromWorker } from "./protocol";
import { Scheduler, type Service } from "./scheduler";

let hasLibrary = false;

const SERVICE: Service = {
  *clauses({ knowledgeBase }) {
    yield;
    return knowledgeBase.clauses.length;
  },
  *endless() {
    for (;;) yield () => "working";
  },
  *needy() {
    yield;
    if (!hasLibrary) throw new LibraryNeeded();
    return "done";
  },
  *faulty() {
    yield;
    throw new Error("Broken.");
  },
};

/** A client whose threads are real schedulers, on a clock that advances as it is read. */
function connect() {
  const threads: (Thread & { hung: boolean })[] = [];
  const health: Health[] = [];
  let clock = 0;
  const start = () => {
    const scheduler = new Scheduler({
      post: (data) => thread.hung || thread.onmessage?.({ data } as MessageEvent<FromWorker>),
      load: (name) => (name === "missing" ? Promise.reject(new Error("404")) : Promise.resolve(SERVICE)),
      loadLibrary: async () => (hasLibrary = true),
      now: () => clock++,
      soon: (callback) => void setTimeout(callback, 10),
    });
    const thread: Thread & { hung: boolean } = {
      hung: false,
      onmessage: null,
      onerror: null,
      postMessage: (message) => scheduler.receive(message),
      terminate: () => (thread.hung = true),
    };
    threads.push(thread);
    return thread;
  };
  const client = new Client(start, (state) => health.push(state));
  const send = (problem: ReturnType<typeof problemOf>, method: string, service = method) => {
    const updates: Update[] = [];
    const cancel = client.request(problem, { service, method, params: null }, (update) =>
      updates.push(update),
    );
    return { updates, cancel };
  };
  return { threads, health, send };
}

const problemOf = (text: string) => ({ text, query: "", settings: DEFAULT_SETTINGS });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("an endless job reports progress, and keeps no other service waiting", async () => {
  const { send, health } = connect();
  const problem = problemOf("p. q.");
  const [endless, quick] = [send(problem, "endless"), send(problem, "clauses")];
  await vi.advanceTimersByTimeAsync(20_000);
  expect(quick.updates).toMatchObject([{ kind: "result", value: 2 }]);
  expect(endless.updates[0]).toMatchObject({ kind: "progress", value: "working" });
  expect(health).toEqual([]);
});

test("a job that needs the library starts again once that is fetched, and so do the others", async () => {
  const { send } = connect();
  const problem = problemOf("p.");
  const [needy, other] = [send(problem, "needy"), send(problem, "clauses")];
  await vi.advanceTimersByTimeAsync(500);
  expect([needy.updates, other.updates]).toMatchObject([[{ value: "done" }], [{ value: 1 }]]);
});

test("requests to one service take turns, and cancelling one lets the next run", async () => {
  const { send } = connect();
  const problem = problemOf("p.");
  const [first, second] = [send(problem, "endless", "one"), send(problem, "clauses", "one")];
  await vi.advanceTimersByTimeAsync(500);
  expect(second.updates).toEqual([]);
  first.cancel();
  await vi.advanceTimersByTimeAsync(500);
  expect(second.updates).toMatchObject([{ value: 1 }]);
});

test("a new problem drops the old one's work, and a job that throws is a fault of that job alone", async () => {
  const { send } = connect();
  const old = send(problemOf("p."), "endless");
  const problem = problemOf("p. q. r.");
  const [faulty, sound] = [send(problem, "faulty"), send(problem, "clauses")];
  await vi.advanceTimersByTimeAsync(500);
  expect(old.updates).toEqual([{ kind: "dropped" }]);
  expect(faulty.updates).toMatchObject([{ kind: "fault", message: "Broken." }]);
  expect(sound.updates).toMatchObject([{ value: 3 }]);
});

test("a service that cannot be fetched is reported, and the others go on", async () => {
  const { send, health } = connect();
  const problem = problemOf("p.");
  const [missing, sound] = [send(problem, "missing"), send(problem, "clauses")];
  await vi.advanceTimersByTimeAsync(500);
  expect(missing.updates).toMatchObject([{ kind: "fault", unloaded: true }]);
  expect(sound.updates).toMatchObject([{ value: 1 }]);
  expect(health).toEqual(["incomplete"]);
});

test("a worker that hangs is replaced once for a problem, and then the requests fail", async () => {
  const { send, threads, health } = connect();
  const problem = problemOf("p.");
  const { updates } = send(problem, "endless");
  for (const number of [0, 1]) {
    await vi.advanceTimersByTimeAsync(1000);
    threads[number]!.hung = true;
    await vi.advanceTimersByTimeAsync(10_000);
  }
  expect(health).toEqual(["restarted", "stopped"]);
  expect(updates.at(-1)?.kind).toBe("fault");
  const next = send(problem, "clauses");
  await vi.advanceTimersByTimeAsync(500);
  expect(next.updates).toMatchObject([{ value: 1 }]);
});

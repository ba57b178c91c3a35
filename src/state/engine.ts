import { useEffect, useState } from "react";
import { create } from "zustand";
import { Client, startWorker, type Health } from "../worker/client";
import type { EngineInput } from "../worker/protocol";
import type { Job, Session } from "../worker/session";
import { LOAD_FAILURE } from "./page/load-failures";
import { notify } from "./page/notices";
import { useProblem } from "./problem";

/** A module of `worker/services/`, known to the page by its name and its type alone. */
export interface Service<Module> {
  readonly name: string;
  readonly module?: Module;
}

type Params<Method> = Method extends (session: Session, params: infer P) => unknown ? P : never;
type Result<Method> = Method extends (session: Session, params: never) => Job<infer R> ? R : never;

/** Names a service: `service<typeof Model>("model")`, after `import type * as Model`. */
export function service<Module>(name: string): Service<Module> {
  return { name };
}

/** Whether the worker has had to be replaced. */
export const useWorkerStatus = create<Exclude<Health, "incomplete">>(() => "well");

const client = new Client(startWorker, (health) =>
  health === "incomplete" ? notify(LOAD_FAILURE) : useWorkerStatus.setState(health),
);

/** Asks again for everything that is on screen, as after the worker stopped. */
export function runAgain(): void {
  useWorkerStatus.setState("well");
  useProblem.setState((problem) => ({ ...problem }), true);
}

/** What a view has to show. Old data stays until new data arrives. */
export interface Live<Data> {
  readonly data: Data | undefined;
  /** The data is about an earlier problem or other parameters. */
  readonly stale: boolean;
  /** The worker has not finished: the data, if not stale, is the result so far. */
  readonly running: boolean;
  readonly fault: string | undefined;
}

interface Received<Data> {
  readonly problem?: EngineInput;
  readonly key?: string;
  readonly data?: Data;
  readonly done?: boolean;
  readonly fault?: string;
}

/**
 * The result of a service's function on the current problem, kept up to date. The parameters must be JSON.
 * While they are null nothing is asked, and what was under way is cancelled.
 */
export function useEngine<Module, Method extends keyof Module & string>(
  { name }: Service<Module>,
  method: Method,
  params: Params<Module[Method]> | null,
): Live<Result<Module[Method]>> {
  type Data = Result<Module[Method]>;
  const problem = useProblem();
  const key = params === null ? undefined : JSON.stringify([params]);
  const [received, setReceived] = useState<Received<Data>>({});
  useEffect(() => {
    // An effect that a newer problem has overtaken must not take the worker back to its own.
    if (key === undefined || problem !== useProblem.getState()) return undefined;
    const call = { service: name, method, params: (JSON.parse(key) as unknown[])[0] };
    return client.request(problem, call, (update) => {
      if (update.kind === "fault") setReceived({ problem, key, done: true, fault: update.message });
      else if (update.kind !== "dropped")
        setReceived({ problem, key, data: update.value as Data, done: update.kind === "result" });
    });
  }, [problem, name, method, key]);
  const stale = received.problem !== problem || (key !== undefined && received.key !== key);
  const running = key !== undefined && (stale || !received.done);
  return { data: received.data, stale, running, fault: stale ? undefined : received.fault };
}

/** Calls a service's function once, for a command. Gives undefined if the problem changes meanwhile. */
export function askEngine<Module, Method extends keyof Module & string>(
  { name }: Service<Module>,
  method: Method,
  params: Params<Module[Method]>,
): Promise<Result<Module[Method]> | undefined> {
  return new Promise((resolve, reject) => {
    client.request(useProblem.getState(), { service: name, method, params }, (update) => {
      if (update.kind === "fault") reject(new Error(update.message));
      else if (update.kind === "result") resolve(update.value as Result<Module[Method]>);
      else if (update.kind === "dropped") resolve(undefined);
    });
  });
}

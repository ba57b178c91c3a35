import { useEffect, useRef } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { Client, startWorker, type Health, type Update } from "../worker/client";
import type { EngineInput, Request } from "../worker/protocol";
import type { Job, Session } from "../worker/session";
import { LOAD_FAILURE } from "./page/load-failures";
import { notify } from "./page/notices";
import { useProblem } from "./problem";
import { reuseEqualParts } from "./reuse";
import { awaitResult, resultArrived, stopAwaiting, useViewUpdates } from "./view-updates";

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
  /**
   * The data is about an earlier problem or other parameters. An edit alone does not draw a view again to say so:
   * that waits for a moment, in which the new data mostly arrives.
   */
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
  const key = params === null ? undefined : JSON.stringify([params]);
  const received = useRef<Received<Data>>({});
  useEffect(() => {
    if (key === undefined) return undefined;
    const call = { service: name, method, params: (JSON.parse(key) as unknown[])[0] };
    return askAfterEachEdit(call, (problem, update) => {
      const done = update.kind !== "progress";
      received.current =
        update.kind === "fault"
          ? { problem, key, done, fault: update.message }
          : { problem, key, done, data: reuseEqualParts(received.current.data, update.value as Data) };
    });
  }, [name, method, key]);
  return useViewUpdates(useShallow(() => liveOf(received.current, key)));
}

function liveOf<Data>(
  { problem, key, data, done, fault }: Received<Data>,
  wanted: string | undefined,
): Live<Data> {
  const stale = problem !== useProblem.getState() || (wanted !== undefined && key !== wanted);
  return { data, stale, running: wanted !== undefined && (stale || !done), fault: stale ? undefined : fault };
}

/** Asks now, and again straight after each edit, so that the worker starts before anything is drawn. Returns how to stop. */
function askAfterEachEdit(
  call: Omit<Request, "id">,
  listener: (problem: EngineInput, update: Exclude<Update, { kind: "dropped" }>) => void,
): () => void {
  let cancel: (() => void) | undefined;
  function ask() {
    cancel?.();
    const problem = useProblem.getState();
    awaitResult(call);
    cancel = client.request(problem, call, (update) => {
      if (update.kind === "dropped") return;
      listener(problem, update);
      resultArrived(call);
    });
  }
  ask();
  const unsubscribe = useProblem.subscribe(ask);
  return () => {
    unsubscribe();
    cancel?.();
    stopAwaiting(call);
  };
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

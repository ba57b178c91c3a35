import type { SearchSettings } from "../logic/top-down/settings";

/** What the user has typed and set. Every request is about the latest problem. */
export interface EngineInput {
  readonly text: string;
  readonly query: string;
  readonly settings: SearchSettings;
}

/** A call of one function that a module in `services/` exports. */
export interface Request {
  readonly id: number;
  readonly service: string;
  readonly method: string;
  readonly params: unknown;
}

export type ToWorker =
  /** Drops all requests about the previous problem. The text is left out when it has not changed. */
  | { readonly kind: "problem"; readonly problem: Omit<EngineInput, "text"> & { readonly text?: string } }
  | { readonly kind: "request"; readonly request: Request }
  | { readonly kind: "cancel"; readonly id: number }
  | { readonly kind: "ping" };

export type FromWorker =
  | { readonly kind: "progress" | "result"; readonly id: number; readonly value: unknown }
  /** `unloaded` means that the service's code could not be fetched. */
  | { readonly kind: "fault"; readonly id: number; readonly message: string; readonly unloaded?: true }
  | { readonly kind: "pong" };

import type { GenericSchema } from "valibot";
import { create } from "zustand";
import { readLocal, watchLocal, writeLocal } from "../../sharing/local";
import { EMBEDDED } from "./display";

/**
 * A store whose JSON value outlives the visit and follows other tabs. Its key and schema are part of the storage
 * format. Where storage is blocked or full, and in an embedded page, it is an ordinary store.
 */
export function persistentStore<Value>(
  key: string,
  schema: GenericSchema<unknown, Value>,
  initial: NoInfer<Value>,
) {
  if (EMBEDDED || typeof window === "undefined") return create<Value>(() => initial);
  const read = () => readLocal(key, schema) ?? initial;
  const useStore = create<Value>(read);
  let following = false;
  useStore.subscribe((value) => {
    if (!following) writeLocal(key, value);
  });
  watchLocal(key, () => {
    following = true;
    useStore.setState(read(), true);
    following = false;
  });
  return useStore;
}

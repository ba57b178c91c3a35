// The worker's entry point: a scheduler, wired to this thread.
import type { ToWorker } from "./protocol";
import { Scheduler, type Service } from "./scheduler";

// Each service is fetched when it is first asked for, so the first answer waits for no other view's code.
const services = import.meta.glob<Service>(["./services/**/*.ts", "!**/*.test.ts"]);

// A message to oneself queues behind the page's messages, without the delay that nested timers are given.
const channel = new MessageChannel();

const scheduler = new Scheduler({
  post: (message) => self.postMessage(message),
  load: (name) => services[`./services/${name}.ts`]!(),
  loadLibrary: () => import("../logic/builtins/library/install"),
  now: () => performance.now(),
  soon(callback) {
    channel.port1.onmessage = callback;
    channel.port2.postMessage(null);
  },
});

self.addEventListener("message", (event: MessageEvent<ToWorker>) => scheduler.receive(event.data));

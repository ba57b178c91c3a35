import type { Conclusion, InnerSearch } from "../builtins/builtin";
import type { Term } from "../terms/term";
import { renameApart, snapshot } from "../terms/variables";
import { callable } from "../builtins/goals";
import { branch, LOOKING_UP } from "./connectives";
import { goalsOf, prepend, relink, type Body, type Goal } from "./goal";
import type { Resolution } from "./resolution";

/** The inner search that a goal depends on, if it is a negation, a `findall` or the like. */
export function innerSearchOf(
  resolution: Resolution,
  goal: Goal,
  args: readonly Term[],
): InnerSearch | undefined {
  const { procedure } = goal.call;
  if (procedure.kind === "sub-search") return procedure.plan(args, resolution);
  if (procedure.kind !== "negation") return undefined;
  return {
    goal: args[0]!,
    template: "true",
    firstOnly: true,
    conclude: (copies) => ({ target: "true", candidates: copies.length === 0 ? ["true"] : [] }),
  };
}

/** The inequalities that are waiting in front of a goal. They constrain its inner search too. */
export function inequalitiesBefore(body: Body, goal: Goal): Goal[] {
  return goalsOf(body, goal).filter(({ call }) => call.procedure.kind === "inequality");
}

/** An inner search under way, and the answers that it has collected. */
export class SubSearch {
  readonly copies: Term[] = [];
  /** The inner search's first answer clause. */
  readonly body: Body;
  private readonly cutOffs: number;

  /** Opens the search. It is the goal's own step, so its steps are numbered after that one. */
  constructor(
    private readonly resolution: Resolution,
    private readonly plan: InnerSearch,
    outer: Body,
    private readonly goal: Goal,
  ) {
    const calls = resolution.program.callsOf(callable(plan.goal), goal.call.origin, true);
    const waiting = inequalitiesBefore(outer, goal);
    this.body = relink(waiting, prepend(calls, branch(resolution, goal, resolution.length + 1), null));
    this.cutOffs = resolution.cutOffs;
    resolution.bindings.effort += LOOKING_UP * calls.length;
    resolution.length++;
    resolution.inside++;
  }

  /** Takes the answer that the bindings hold now, and says whether more are wanted. */
  collect(): boolean {
    this.copies.push(snapshot(this.plan.template, this.resolution.bindings));
    this.resolution.bindings.effort += 4;
    return !this.plan.firstOnly;
  }

  /** Closes the search, which a ball is leaving. */
  abandon(): void {
    this.resolution.inside--;
    this.plan.abandon?.();
  }

  /** Closes the search, once it has been undone. It has no candidates if the bound may have hidden an answer that matters. */
  conclude(): Conclusion {
    const { resolution, plan } = this;
    const { bindings } = resolution;
    resolution.inside--;
    const complete = resolution.cutOffs === this.cutOffs || (plan.firstOnly && this.copies.length > 0);
    resolution.cutOffs = this.cutOffs;
    if (!complete) {
      resolution.cutOff(this.goal);
      return { target: "true", candidates: [] };
    }
    const copies = this.copies.map((copy) => renameApart(copy, ({ name }) => bindings.fresh(name), bindings));
    return plan.conclude(copies);
  }
}

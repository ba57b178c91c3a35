import type { Task } from "../task";
import { argumentsOf, type Atom, type Term } from "../terms/term";
import { substitute, variablesOf } from "../terms/variables";
import type { Model } from "./model";
import { MODEL_CAPS, STEPS_PER_ATOM } from "./model-limits";
import { WorkMeter } from "../work-meter";
import { AtomTable } from "./storage/atom-table";
import { NONE } from "./storage/column";

/**
 * A model's atoms with each variable replaced by each constant. An instance has the round and the rule of the
 * earliest atom that gives it. The model itself stays general, so nothing that needs a compound term is lost.
 */
export class GroundInstances {
  /** The model's own table if that has no variables. */
  readonly table: AtomTable;
  private readonly work: Task<void, "full">;
  private readonly meter = new WorkMeter();
  private most = 0;

  /** Takes the atoms that the model holds now. The constants are by default those of its own settings. */
  constructor(
    private readonly model: Model,
    constants?: readonly Term[],
  ) {
    const { table } = model;
    this.table = table.relations.every(({ isGround }) => isGround) ? table : new AtomTable(table.terms);
    this.work = this.instantiate(this.table === table ? 0 : table.size, constants);
  }

  /** Adds instances until there are `most`. Returns whether that is all of them. */
  *extend(most: number): Task<boolean> {
    const { table, meter } = this;
    for (;;) {
      this.most = most;
      const next = this.work.next();
      if (next.done) return true;
      const isHuge = table.terms.cells > MODEL_CAPS.termCells || table.cells > MODEL_CAPS.atomCells;
      if (next.value === "full" || isHuge || meter.steps > (most + 1000) * STEPS_PER_ATOM * 2) return false;
      yield;
    }
  }

  private *instantiate(size: number, given: readonly Term[] | undefined): Task<void, "full"> {
    if (size === 0) return;
    const { table, meter } = this;
    const general = this.model.table;
    const constants = given ?? (yield* this.model.program.constants()).constants;
    for (const relation of general.relations) if (relation.size > 0) table.relationFor(relation.atom(0));
    for (let number = 0; number < Math.min(size, general.size); number++) {
      while (table.openRound < general.roundOf(number)) table.closeRound();
      const [atom, rule] = [general.atom(number), general.ruleOf(number)];
      const relation = table.relationFor(atom);
      for (const instance of instancesOver(atom, constants)) {
        const tuple = table.terms.tupleOf(argumentsOf(instance), meter);
        if (meter.isDue(40)) yield;
        if (relation.tuples.find(tuple) !== NONE) continue;
        while (table.size >= this.most) yield "full";
        table.add(relation, tuple, rule, meter);
      }
    }
  }
}

/** The ground instances of a stored atom, whose variables are numbered from 0. The last one changes fastest. */
function* instancesOver(atom: Atom, constants: readonly Term[]): Generator<Atom, void, void> {
  const choices = variablesOf(atom).map(() => 0);
  for (;;) {
    yield substitute(atom, ({ index }) => constants[choices[index]!]!) as Atom;
    const next = choices.findLastIndex((choice) => choice + 1 < constants.length);
    if (next < 0) return;
    choices.fill(0, next + 1)[next]!++;
  }
}

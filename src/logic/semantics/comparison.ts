// KB ⊨ g beside KB ⊢ g, as a view shows them.
import type { Query } from "../knowledge-base/knowledge-base";
import type { Display } from "../syntax/write/display";
import { follows, type Instances } from "./consequence";
import type { Meaning } from "./meaning";
import { atomsIn } from "./non-datalog";
import type { Proved } from "./procedures";
import { windowOf, type RowWindow } from "./row-window";

/** One ground instance of the query, and whether it follows and was derived. */
export interface ComparedInstance {
  readonly text: string;
  readonly follows: boolean;
  readonly topDown: boolean;
  readonly bottomUp: boolean;
}

/** How many ground instances a procedure derived, and how many that follow it did not. */
export interface DerivedCounts {
  readonly ending: Proved["ending"];
  readonly derived: number;
  readonly missed: number;
}

/** A model in which the query is false. */
export interface CounterModel {
  /** For a ground query, one of its atoms that is false in it. */
  readonly falseAtom: string | undefined;
  readonly trueAtoms: RowWindow<string>;
}

/** The three verdicts on one query. */
export interface ConsequenceComparison {
  readonly kind: "comparison";
  readonly query: string;
  readonly isGround: boolean;
  /** How many models there are, if they were all listed. */
  readonly models: number | undefined;
  readonly entailed: number;
  readonly topDown: DerivedCounts;
  readonly bottomUp: DerivedCounts;
  /** The instances that follow or were derived. If some are left out, they are not those on which the three differ. */
  readonly instances: RowWindow<ComparedInstance>;
  readonly counterModel: CounterModel | undefined;
}

const SHOWN = { start: 0, end: 50 };

/** Sets what follows from the models beside what each procedure derived. */
export function compare(
  meaning: Meaning,
  query: Query,
  found: { entailed: Instances; topDown: Proved; bottomUp: Proved },
  display: Display,
): ConsequenceComparison {
  const { entailed, topDown, bottomUp } = found;
  const all = [...new Map([...entailed, ...topDown.instances, ...bottomUp.instances])];
  const agreed = (key: string) =>
    entailed.has(key) && topDown.instances.has(key) && bottomUp.instances.has(key);
  if (all.length > SHOWN.end) all.sort(([one], [other]) => Number(agreed(one)) - Number(agreed(other)));
  const tally = ({ instances, ending }: Proved) => ({
    ending,
    derived: instances.size,
    missed: [...entailed.keys()].filter((key) => !instances.has(key)).length,
  });
  return {
    kind: "comparison",
    query: display.query(query.term),
    isGround: query.variables.length === 0,
    models: meaning.table?.models.length,
    entailed: entailed.size,
    topDown: tally(topDown),
    bottomUp: tally(bottomUp),
    instances: windowOf(all.length, SHOWN, (index) => {
      const [key, atoms] = all[index]!;
      return {
        text: display.body(atoms) || "true",
        follows: entailed.has(key),
        topDown: topDown.instances.has(key),
        bottomUp: bottomUp.instances.has(key),
      };
    }),
    counterModel: entailed.size === 0 ? counterModel(meaning, query, display) : undefined,
  };
}

/** Whatever does not follow is false in the minimal model. */
function counterModel(meaning: Meaning, query: Query, display: Display): CounterModel {
  const atoms = query.variables.length === 0 ? atomsIn(query.body) : [];
  const falseAtom = atoms.find((atom) => !follows(meaning, atom));
  const trueAtoms = [...meaning.consequences].sort((one, other) => one - other);
  return {
    falseAtom: falseAtom && display.query(falseAtom),
    trueAtoms: windowOf(trueAtoms.length, SHOWN, (nth) =>
      display.query(meaning.program.atoms[trueAtoms[nth]!]!),
    ),
  };
}

import { reportModel, type ModelReport } from "../../logic/bottom-up/report";
import { counted } from "../../logic/counted";
import { finish } from "../../logic/task";
import { isClosed } from "../../logic/terms/term";
import type { FileCommand } from "../command";
import { asides, closingJson, jsonFields, statusOf } from "../output/problems";
import { OutputBudget } from "../output/output-budget";

const MAX_ATOMS = 5_000_000;

const ENDINGS: Record<ModelReport["ending"], (found: string) => string> = {
  "fixed-point": (found) => `The fixed point: ${found}.`,
  "round-limit": (found) =>
    `Stopped at the round limit with ${found}. More atoms may follow: raise --max-rounds.`,
  "atom-limit": (found) =>
    `Stopped at the atom limit with ${found}. More atoms may follow: raise --max-atoms.`,
  error: (found) => `Stopped by an error with ${found}. These follow, but others may too.`,
};

/** `hornbook model`. */
export const model: FileCommand = {
  summary: "Print the minimal model, round by round",
  flags: {
    ground: { help: "Write an atom with variables as its ground instances" },
    count: { help: "Print no atoms, only how many each predicate has" },
    "max-rounds": { value: "N", help: "Stop after this many rounds" },
    "max-atoms": { value: "N", help: `Stop at this many atoms (${MAX_ATOMS.toLocaleString("en")})` },
  },
  example: "wiring.ail --ground",
  failure: { rounds: [], counts: {}, ending: "error" },
  prepare(call) {
    const options = {
      ground: call.has("ground"),
      maxRounds: call.count("max-rounds", 0) ?? Infinity,
      maxAtoms: call.count("max-atoms", 0) ?? MAX_ATOMS,
    };
    const json = call.has("json");
    return function* (source) {
      if (!json) yield* asides(source.problems);
      const report = finish(reportModel(source.knowledgeBase, options));
      const budget = new OutputBudget(source.knowledgeBase, json ? "ascii" : "display");
      const rounds = call.has("count") ? [] : roundsOf(report, budget);
      yield* json ? modelJson(report, rounds) : modelText(report, rounds);
      const found = [
        ...report.diagnostics.map((diagnostic) => source.place(diagnostic)),
        ...budget.problems("Use --count, or --max-rounds."),
      ];
      const problems = [...source.problems, ...found];
      yield* json ? closingJson(problems) : asides(found);
      return statusOf(problems);
    };
  },
};

/** Each round's atoms as text, for as long as the budget lasts. */
function* roundsOf({ table }: ModelReport, budget: OutputBudget): Generator<Iterable<string>> {
  function* atoms(from: number, to: number) {
    for (let number = from; number < to && !budget.spent; number++) {
      const atom = table.atom(number);
      if (!isClosed(atom)) budget.nameAfresh();
      yield budget.write((display) => display.query(atom));
    }
  }
  for (let round = 1; round <= table.rounds && !budget.spent; round++)
    yield atoms(table.endOf(round - 1), table.endOf(round));
}

function* modelJson({ table, ending }: ModelReport, rounds: Iterable<Iterable<string>>): Generator<string> {
  yield '{"rounds":[';
  let opening = "[";
  for (const atoms of rounds) {
    yield opening;
    opening = ",[";
    let comma = "";
    for (const atom of atoms) {
      yield comma + JSON.stringify(atom);
      comma = ",";
    }
    yield "]";
  }
  yield `],${jsonFields({ counts: Object.fromEntries(table.counts()), ending })}`;
}

function* modelText({ table, ending }: ModelReport, rounds: Iterable<Iterable<string>>): Generator<string> {
  let round = 0;
  for (const atoms of rounds) {
    yield `Round ${++round}\n`;
    for (const atom of atoms) yield `  ${atom}\n`;
  }
  if (round > 0) yield "\n";
  const width = table.size.toLocaleString("en").length;
  for (const [predicate, count] of table.counts())
    yield `${count.toLocaleString("en").padStart(width)}  ${predicate}\n`;
  yield `\n${ENDINGS[ending](`${counted(table.size, "atom")} in ${counted(table.rounds, "round")}`)}\n`;
}

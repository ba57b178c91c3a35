import type { Display } from "../../logic/syntax/write/display";
import { writeBounded } from "../../logic/syntax/write/writer";
import { listOf } from "../../logic/terms/list";
import { Variable } from "../../logic/terms/term";
import { renameApart } from "../../logic/terms/variables";
import type { Answer, Search } from "../../logic/top-down/search/search";

/** One answer, however many derivations give it. */
export interface AnswerGroup {
  /** The bindings, as `A = w6`; none for a plain "yes". */
  readonly bindings: readonly string[];
  readonly instance: string;
  readonly assumed: readonly string[];
  readonly pending: readonly string[];
  /** The numbers of the answers that are this one. */
  readonly derivations: number[];
}

/** An answer as a reader sees it. */
export function answerText(
  answer: Answer,
  names: readonly string[],
  display: Display,
): Omit<AnswerGroup, "derivations"> {
  const bindings = answer.values.flatMap((value, i) => {
    const unbound = value instanceof Variable && value.name === names[i] && value.subscript === 0;
    return unbound ? [] : [`${names[i]} = ${display.argument(value)}`];
  });
  return {
    bindings,
    instance: display.query(answer.instance),
    assumed: answer.assumed.map((atom) => display.query(atom)).sort(),
    pending: answer.pending.map((goal) => display.query(goal)),
  };
}

/** Answers longer than this are not compared. */
const COMPARED_LENGTH = 20_000;

/** A search's answers so far, with those that differ only in the names of variables grouped. */
export class AnswerGroups {
  readonly groups: AnswerGroup[] = [];
  private readonly byKey = new Map<string, AnswerGroup>();
  private count = 0;

  constructor(
    private readonly search: Search,
    private readonly display: Display,
  ) {}

  /** Takes in the next new answer, and says whether there was one. */
  addNext(): boolean {
    const answer = this.search.answers[this.count];
    if (!answer) return false;
    const text = answerText(answer, this.search.variables, this.display);
    let variables = 0;
    const canonical = renameApart(
      listOf([listOf(answer.values), ...answer.pending]),
      () => new Variable("V", 0, ++variables),
    );
    const written = writeBounded(canonical, { maxLength: COMPARED_LENGTH });
    const key = written.elided ? String(this.count) : [written.text, ...text.assumed].join("\n");
    if (!this.byKey.has(key))
      this.byKey.set(key, this.groups[this.groups.push({ ...text, derivations: [] }) - 1]!);
    this.byKey.get(key)!.derivations.push(this.count++);
    return true;
  }
}

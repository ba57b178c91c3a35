import { firstTerm, openUnification, secondTerm, SLIDE_TERMS } from "../../state/views/unify";
import { Menu } from "../overlays/Menu";
import { Prose } from "../text/Prose";
import { TextField } from "../controls/TextField";
import { EXAMPLES } from "./examples";
import styles from "./Unify.module.css";

const EXAMPLE_ITEMS = EXAMPLES.map(({ label, first, second }) => ({
  label,
  description: `${first} and ${second}`,
  onAction: () => openUnification(first, second),
}));

/** The two terms as typed, each with its problem. While both are blank, the slides' example stands in. */
export function TermBoxes({ problems }: { problems: readonly (string | undefined)[] }) {
  const [first, second] = [firstTerm.useValue(), secondTerm.useValue()];
  const examples = (first + second).trim() === "" ? SLIDE_TERMS : undefined;
  const errorOf = (problem: string | undefined) => problem && <Prose text={problem} />;
  return (
    <div className={styles.terms}>
      <TextField
        label="First term"
        code
        value={first}
        placeholder={examples?.first}
        onChange={firstTerm.set}
        error={errorOf(problems[0])}
      />
      <TextField
        label="Second term"
        code
        value={second}
        placeholder={examples?.second}
        onChange={secondTerm.set}
        error={errorOf(problems[1])}
      />
      <div className={styles.examples}>
        <Menu label="Examples" variant="quiet" items={EXAMPLE_ITEMS} />
      </div>
    </div>
  );
}

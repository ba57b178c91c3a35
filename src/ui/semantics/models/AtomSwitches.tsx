import { counted } from "../../../logic/counted";
import { trueAtoms } from "../../../state/views/semantics";
import type { ChosenInterpretation, TooManyAtoms } from "../../../worker/services/semantics/truth-table";
import { Chip } from "../../controls/Chip";
import { classes } from "../../browser/classes";
import { TermText } from "../../text/TermText";
import { TextField } from "../../controls/TextField";
import shared from "../semantics.module.css";
import styles from "./Models.module.css";

/** The atoms of the chosen interpretation, each a button that flips its truth value. */
export function AtomSwitches({ chosen, compact }: { chosen: ChosenInterpretation; compact?: boolean }) {
  function flip(atom: string) {
    const atoms = trueAtoms.get() ?? chosen.trueAtoms;
    trueAtoms.set(atoms.includes(atom) ? atoms.filter((other) => other !== atom) : [...atoms, atom]);
  }
  return (
    <fieldset aria-label="True atoms" className={classes(styles.switches, compact && styles.compact)}>
      {chosen.atoms.rows.map(({ text, isTrue }, index) => (
        <Chip
          key={index}
          selected={isTrue}
          className={styles.atom}
          title="Switch between true and false"
          aria-label={text}
          onClick={() => flip(text)}
        >
          <TermText text={text} />
          <span className={classes(styles.value, isTrue ? shared.yes : shared.muted)}>
            {isTrue ? "T" : "F"}
          </span>
        </Chip>
      ))}
    </fieldset>
  );
}

interface ManyAtomsProps {
  tooMany: TooManyAtoms;
  chosen: ChosenInterpretation | undefined;
  filter: string;
  onFilter: (filter: string) => void;
}

/** What stands in for the table past its limit: the atoms of one interpretation, to find and flip. */
export function ManyAtoms({ tooMany, chosen, filter, onFilter }: ManyAtomsProps) {
  const { atoms, limit } = tooMany;
  const hidden = chosen ? chosen.atoms.count - chosen.atoms.rows.length : 0;
  return (
    <div className={styles.many}>
      <p>
        {counted(atoms, "ground atom")} have 2<sup>{atoms}</sup> interpretations: too many for the table,
        which stops at {limit} atoms. Here is one; press an atom to switch it between true and false.
      </p>
      <TextField
        label="Find an atom"
        placeholder="Find an atom"
        hideLabel
        code
        value={filter}
        onChange={onFilter}
      />
      {chosen && <AtomSwitches chosen={chosen} />}
      {chosen?.atoms.count === 0 && <p className={shared.note}>No atom contains that text.</p>}
      {hidden > 0 && <p className={shared.note}>And {hidden.toLocaleString("en")} more. Type to find one.</p>}
    </div>
  );
}

import { useDisplay } from "../../../state/page/display";
import { Dialog } from "../../overlays/Dialog";
import { GLOSSARY } from "../../text/glossary";
import { Prose } from "../../text/Prose";
import { TermText } from "../../text/TermText";
import { NOTATION, SHORTCUTS } from "./help";
import styles from "./Help.module.css";

/** How to write clauses, which keys do what, and whom Hornbook builds on. */
export function HelpDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog open wide title="Help" onClose={onClose}>
      <div className={styles.help}>
        <p>
          Type clauses in the editor and a query in the query box. Every view follows as you type, and your
          work is saved in this browser. If you are new to definite clauses, begin with Lessons.
        </p>
        <Notation />
        <section>
          <h3>Keyboard shortcuts</h3>
          <Shortcuts groups={Object.keys(SHORTCUTS)} />
        </section>
        <Glossary />
        <Credits />
      </div>
    </Dialog>
  );
}

/** The keyboard shortcuts alone. A presenter is shown just those of a presentation, so that all are in sight. */
export function KeysDialog({ onClose }: { onClose: () => void }) {
  const presenting = useDisplay((display) => display.presenting);
  return (
    <Dialog open wide title="Keyboard shortcuts" onClose={onClose}>
      <Shortcuts groups={presenting ? ["Presenting", "Stepping"] : Object.keys(SHORTCUTS)} />
    </Dialog>
  );
}

function Notation() {
  return (
    <section>
      <h3>Notation</h3>
      <table className={styles.notation}>
        <thead>
          <tr>
            {["Meaning", "In the book", "As typed", "In Prolog"].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {NOTATION.map(([meaning, ...forms]) => (
            <tr key={meaning}>
              <th scope="row">{meaning}</th>
              {forms.map((form, column) => (
                <td key={column}>
                  <TermText text={form} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        All three are understood. A name that starts with a capital letter or <code>_</code> is a variable, a
        list is <code>[a, b | Rest]</code>, and <code>%</code> starts a comment. <code>askable up(S).</code>{" "}
        asks you about an atom, and <code>assumable ok(C).</code> lets a proof assume one.
      </p>
    </section>
  );
}

function Shortcuts({ groups }: { groups: readonly string[] }) {
  return (
    <div className={styles.shortcuts}>
      {groups.map((group) => (
        <div key={group}>
          <h3>{group}</h3>
          <dl>
            {SHORTCUTS[group]!.map(([does, ...keys]) => (
              <div key={does}>
                <dt>{does}</dt>
                <dd>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
    </div>
  );
}

function Glossary() {
  return (
    <section>
      <h3>Glossary</h3>
      <dl className={styles.glossary}>
        {Object.entries(GLOSSARY).map(([term, meaning]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>
              <Prose text={meaning} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function Credits() {
  return (
    <section className={styles.credits}>
      <h3>Credits</h3>
      <p>
        The notation, the proof procedures and the examples follow David Poole and Alan Mackworth's{" "}
        <cite>Artificial Intelligence: Foundations of Computational Agents</cite>. The type is cut from Inter,
        Iosevka and Noto Sans Math, under the SIL Open Font License. The editor is CodeMirror. Hornbook is
        free software under the MIT licence;{" "}
        <a href="licences.txt" target="_blank">
          the licences of its parts
        </a>{" "}
        are served with it.
      </p>
    </section>
  );
}

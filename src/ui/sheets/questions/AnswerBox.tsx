import { EditorState } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { classes } from "../../browser/classes";
import code from "../../editor/code.module.css";
import { editsBetween } from "../../editor/difference";
import { basics } from "../../editor/extensions/basics";
import { SYMBOLS } from "../../editor/extensions/symbols";
import styles from "./Question.module.css";

interface AnswerBoxProps {
  text: string;
  placeholder: string;
  /** The id of what says which question this is. */
  describedBy: string;
  onChange: (text: string) => void;
  onSubmit: () => void;
}

const KEYS = SYMBOLS.filter(({ ascii }) => ["<-", "&", "~"].includes(ascii));

/** A box for an answer in symbols, with the editor's colours and completion. */
export function AnswerBox({ text, placeholder, describedBy, onChange, onSubmit }: AnswerBoxProps) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const isFollowing = useRef(false);
  const change = useEffectEvent(onChange);
  const submit = useEffectEvent(onSubmit);
  const currentText = useEffectEvent(() => text);

  useLayoutEffect(() => {
    const extensions = [
      keymap.of([{ key: "Mod-Enter", run: () => (submit(), true) }]),
      basics("Your answer", placeholder),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-describedby": describedBy }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && !isFollowing.current) change(state.doc.toString());
      }),
    ];
    const view = new EditorView({
      parent: host.current!,
      state: EditorState.create({ doc: currentText(), extensions }),
    });
    editor.current = view;
    return () => view.destroy();
  }, [placeholder, describedBy]);

  // The text also changes from outside: in another tab, or when work is taken from a view. Undo then still works.
  useEffect(() => {
    const view = editor.current!;
    const shown = view.state.doc.toString();
    isFollowing.current = true;
    if (shown !== text) view.dispatch({ changes: editsBetween(shown, text) });
    isFollowing.current = false;
  }, [text]);

  function type(symbol: string) {
    const view = editor.current!;
    view.dispatch(view.state.replaceSelection(symbol), { userEvent: "input.type" });
    view.focus();
  }

  return (
    <div className={styles.box}>
      <div ref={host} className={classes(code.code, styles.editor)} />
      {/* A keyboard has <-, & and ~, so these keys are for a pointer only. */}
      <div className={styles.symbols}>
        {KEYS.map(({ typeset, meaning }) => (
          <button
            key={typeset}
            type="button"
            tabIndex={-1}
            aria-label={`Type ${meaning}`}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => type(typeset)}
          >
            {typeset}
          </button>
        ))}
      </div>
    </div>
  );
}

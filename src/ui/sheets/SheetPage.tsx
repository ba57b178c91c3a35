import { useDeferredValue, useEffect } from "react";
import { openLink } from "../../state/documents/opening";
import { useDisplay } from "../../state/page/display";
import { offerCorrection } from "../../state/sheets/opening";
import { followTitle, setMode, sheetMode, sheetOf } from "../../state/sheets/open-sheet";
import { usePane } from "../../state/sheets/playground";
import { useSheetWork } from "../../state/sheets/work";
import type { Sheet } from "../../teaching/sheets/sheet";
import { Columns } from "../app/Columns";
import { EditorColumn } from "../app/EditorColumn";
import { HiddenContext } from "../app/hidden";
import type { Layout } from "../app/layout";
import { ViewColumn } from "../app/ViewColumn";
import { Button } from "../controls/Button";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { FillButton } from "../layout/FillButton";
import { Notice } from "../layout/Notice";
import { Prose } from "../text/Prose";
import styles from "./Sheet.module.css";
import { ModeSwitch, PaneSwitch, SheetMenu } from "./SheetBar";
import { SheetText } from "./SheetText";

const SourceEditor = deferred(async () => (await import("./editing/SourceEditor")).SourceEditor);
const ClassMarking = deferred(async () => (await import("./class/ClassMarking")).ClassMarking);
const Presenter = deferred(async () => (await import("./prose/Presenter")).Presenter);

const NOTHING: readonly string[] = [];

/** An open sheet, with the playground. Its author also has its Markdown, and the marks of a class. */
export function SheetPage({ layout }: { layout: Layout }) {
  const source = useSheetWork((work) => work?.source ?? "");
  // The preview may fall behind the typing, but never holds it up.
  const sheet = sheetOf(useDeferredValue(source));
  const mode = sheetMode.useValue() ?? "answer";
  const pane = usePane();
  const presenting = useDisplay((display) => display.presenting);
  useEffect(() => followTitle(sheet.title), [sheet.title]);
  useEffect(() => void offerCorrection((fragment) => void openLink(fragment)), []);

  const [isNarrow, isFolded] = [layout === "turns" || layout === "stacked", layout === "views"];
  const isEditing = mode === "edit" && !isFolded;
  const isMarking = mode === "mark" && !isFolded;
  const takesTurns = isNarrow || isEditing || isMarking;
  const front = pane === "source" && !(isNarrow && isEditing) ? "sheet" : pane;
  const isShown = (wanted: typeof pane) => !takesTurns || front === wanted;
  const shows = {
    source: !isNarrow || front === "source",
    sheet: !isFolded && !isMarking && isShown("sheet"),
    playground: isFolded || isShown("playground"),
  };
  const panes =
    isNarrow && isEditing ? (["source", "sheet", "playground"] as const) : (["sheet", "playground"] as const);
  // Without the instructor's tools, and with room for both panes, the menu needs no bar of its own.
  const hasBar = !isFolded && (sheetMode.get() !== null || isNarrow);

  return (
    <HiddenContext value={mode === "answer" ? sheet.frontMatter.hide : NOTHING}>
      {hasBar && (
        <div className={styles.bar}>
          <ModeSwitch />
          {takesTurns && <PaneSwitch panes={panes} />}
          <SheetMenu sheet={sheet} />
        </div>
      )}
      {presenting && (
        <Boundary name="The slides">
          <Presenter sheet={sheet} folded={isFolded} />
        </Boundary>
      )}
      <div className={styles.panes} data-sheet-page>
        {isEditing && (
          <section aria-label="Markdown" className={styles.source} hidden={!shows.source}>
            <Boundary name="The sheet’s editor">
              <SourceEditor sheet={sheet} />
            </Boundary>
          </section>
        )}
        {isMarking && (
          <section aria-label="Marking" className={styles.marking} hidden={!isShown("sheet")}>
            <Boundary name="The marking of a class">
              <ClassMarking sheet={sheet} />
            </Boundary>
          </section>
        )}
        <section aria-label="Sheet" className={styles.reader} data-shown={shows.sheet} data-pane>
          {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- A long sheet scrolls by keyboard. */}
          <div id="sheet" className={styles.scroller} tabIndex={0}>
            {!hasBar && (
              <div className={styles.corner}>
                <SheetMenu sheet={sheet} />
                <FillButton />
              </div>
            )}
            {mode === "answer" && <Faults sheet={sheet} />}
            <SheetText sheet={sheet} />
          </div>
        </section>
        <section aria-label="Playground" className={styles.playground} hidden={!shows.playground}>
          <Columns
            layout={isFolded ? "views" : "stacked"}
            editor={<EditorColumn hidden={isFolded} />}
            views={<ViewColumn narrow={isNarrow} />}
          />
        </section>
      </div>
    </HiddenContext>
  );
}

/** An error may have kept a question from being shown, so even a student is told of it. */
function Faults({ sheet }: { sheet: Sheet }) {
  const error = sheet.problems.find(({ severity }) => severity === "error");
  const edit = (
    <Button size="small" onClick={() => setMode("edit")}>
      Edit the sheet
    </Button>
  );
  return (
    error && (
      <Notice
        tone="warning"
        className={styles.faults}
        title={`This sheet has an error on line ${error.line}, for its author to mend.`}
        actions={edit}
      >
        <Prose text={error.message} />
      </Notice>
    )
  );
}

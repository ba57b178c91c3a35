import { lazy, Suspense, type ReactNode } from "react";
import { counted } from "../../logic/counted";
import type { Sublogic } from "../../logic/knowledge-base/sublogic";
import { useEngine } from "../../state/engine";
import type { Summary } from "../../worker/services/editor";
import { classes } from "../browser/classes";
import { Popover } from "../overlays/Popover";
import { EditMenus } from "./EditMenus";
import { ProblemList } from "./ProblemList";
import { editorService } from "./service";
import styles from "./StatusLine.module.css";

const SublogicExplanation = lazy(async () => ({
  default: (await import("../semantics/SublogicExplanation")).SublogicExplanation,
}));

const SUBLOGIC_NAMES: Record<Sublogic, string> = {
  "propositional-database": "Only facts",
  "propositional-definite": "No variables",
  datalog: "Datalog",
  definite: "Definite clauses",
  horn: "Horn clauses",
  extended: "Extended logic",
};

function Problems({ problems: { error, warning, hint } }: Pick<Summary, "problems">) {
  const total = error + warning + hint;
  if (total === 0) return <span>no problems</span>;
  return (
    <Popover
      title="Problems"
      label={error + warning > 0 ? counted(total, "problem") : counted(hint, "hint")}
      variant="link"
      placement="top start"
      className={classes(styles.opener, error > 0 ? styles.error : warning > 0 && styles.warning)}
    >
      {(close) => <ProblemList total={total} onLeave={close} />}
    </Popover>
  );
}

/** The line under the editor: the sublogic, the clauses, the problems and the editor's menus, then its children. */
export function StatusLine({ children }: { children?: ReactNode }) {
  const { data: summary } = useEngine(editorService, "summary", undefined);
  return (
    <div className={styles.line}>
      <div className={styles.summary}>
        {summary && (
          <>
            <Popover
              title="The kind of logic"
              label={SUBLOGIC_NAMES[summary.sublogic]}
              variant="link"
              placement="top start"
              className={styles.opener}
            >
              <Suspense fallback={<p className={styles.remark}>Loading…</p>}>
                <SublogicExplanation />
              </Suspense>
            </Popover>
            {" · "}
            <span className={styles.count}>
              {summary.clauses === 0 ? "no clauses" : counted(summary.clauses, "clause")} ·
            </span>{" "}
            <Problems problems={summary.problems} />
          </>
        )}
      </div>
      <div className={styles.tools}>
        <EditMenus />
        {children && <div className={styles.extra}>{children}</div>}
      </div>
    </div>
  );
}

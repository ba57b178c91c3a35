import { useTool } from "../../state/views/debugging";
import { useDisplay } from "../../state/page/display";
import { Answers } from "../answers/Answers";
import { QueryBox } from "../editor/QueryBox";
import { StrategyMenu } from "../search/StrategyMenu";
import { Boundary } from "../layout/Boundary";
import styles from "./Columns.module.css";
import { deferred } from "../layout/deferred";
import { PresenterTools } from "./PresenterTools";
import { Tabs } from "./Tabs";

const ToolPanel = deferred(async () => (await import("../debugging/ToolPanel")).ToolPanel);

/** The query, its answers, and the views of them or else a debugging tool. */
export function ViewColumn() {
  const presenting = useDisplay((display) => display.presenting);
  const tool = useTool();
  const controls = presenting && <PresenterTools />;
  return (
    <>
      <div className={styles.asking}>
        <div className={styles.queryRow}>
          <Boundary name="The query box">
            <div className={styles.query}>
              <QueryBox />
            </div>
            <div className={styles.strategy}>
              <StrategyMenu />
            </div>
          </Boundary>
        </div>
        <div className={styles.answers}>
          <Boundary name="The answers">
            <Answers />
          </Boundary>
        </div>
      </div>
      {tool ? (
        <Boundary name="The debugging tool" waiting={<p className="splash">Loading…</p>}>
          <ToolPanel tool={tool}>{controls}</ToolPanel>
        </Boundary>
      ) : (
        <Tabs>{controls}</Tabs>
      )}
    </>
  );
}

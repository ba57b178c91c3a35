import { use } from "react";
import { useDisplay } from "../../state/page/display";
import { useTool } from "../../state/views/debugging";
import { Answers } from "../answers/Answers";
import { QueryBox } from "../editor/QueryBox";
import { HouseButton } from "../house/HouseButton";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { StrategyMenu } from "../search/StrategyMenu";
import { HiddenContext } from "./hidden";
import { PresenterTools } from "./PresenterTools";
import { Tabs } from "./Tabs";
import styles from "./ViewColumn.module.css";

const ToolPanel = deferred(async () => (await import("../debugging/ToolPanel")).ToolPanel);

/** The query and its answers, and under them the views or else a debugging tool. */
export function ViewColumn({ narrow }: { narrow: boolean }) {
  const presenting = useDisplay((display) => display.presenting);
  const tool = useTool();
  const hidesAnswers = use(HiddenContext).includes("answers");
  const presenterTools = presenting && <PresenterTools />;
  // On a narrow screen the tabs fill their row.
  const settings = (
    <div className={styles.settings}>
      <HouseButton />
      <StrategyMenu />
    </div>
  );
  return (
    <>
      <div className={styles.asking}>
        <Boundary name="The query box">
          <QueryBox />
        </Boundary>
        {narrow && settings}
        <div className={styles.answers} data-narrow={narrow || undefined}>
          <Boundary name="The answers">{!hidesAnswers && <Answers />}</Boundary>
        </div>
      </div>
      {tool ? (
        <Boundary name="The debugging tool" waiting={<p className="splash">Loading…</p>}>
          <ToolPanel tool={tool}>
            <div className={styles.settings}>
              <HouseButton />
            </div>
            {presenterTools}
          </ToolPanel>
        </Boundary>
      ) : (
        <Tabs>
          {!narrow && settings}
          {presenterTools}
        </Tabs>
      )}
    </>
  );
}

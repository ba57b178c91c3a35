import { useDisplay } from "../../state/page/display";
import { useOpenings } from "../../state/problem";
import { useTool } from "../../state/views/debugging";
import { useHouseOpen, useMentionsHouse } from "../../state/views/house";
import { Answers } from "../answers/Answers";
import { QueryBox } from "../editor/QueryBox";
import { HouseButton } from "../house/HouseButton";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { StrategyMenu } from "../search/StrategyMenu";
import { PresenterTools } from "./PresenterTools";
import { Tabs } from "./Tabs";
import styles from "./ViewColumn.module.css";

const ToolPanel = deferred(async () => (await import("../debugging/ToolPanel")).ToolPanel);
const HousePane = deferred(async () => (await import("../house/HousePane")).HousePane);

/** The query and its answers, and under them the views or else a debugging tool, with the house beside. */
export function ViewColumn({ narrow }: { narrow: boolean }) {
  const presenting = useDisplay((display) => display.presenting);
  const tool = useTool();
  const opening = useOpenings();
  const [hasHouse, isHouseOpen] = [useMentionsHouse(), useHouseOpen()];
  const presenterTools = presenting && <PresenterTools />;
  // On a narrow screen the tabs fill their row.
  const settings = (
    <div className={styles.settings}>
      <HouseButton />
      <StrategyMenu />
    </div>
  );
  const house = hasHouse && isHouseOpen && (
    <div className={styles.house}>
      <Boundary name="The house">
        <HousePane key={opening} />
      </Boundary>
    </div>
  );
  return (
    <>
      <div className={styles.asking}>
        <Boundary name="The query box">
          <div className={styles.query}>
            <QueryBox />
            {narrow && settings}
          </div>
        </Boundary>
        <div className={styles.answers}>
          <Boundary name="The answers">
            <Answers />
          </Boundary>
        </div>
      </div>
      {tool ? (
        <Boundary name="The debugging tool" waiting={<p className="splash">Loading…</p>}>
          <ToolPanel tool={tool}>{presenterTools}</ToolPanel>
        </Boundary>
      ) : (
        <Tabs beside={house}>
          {!narrow && settings}
          {presenterTools}
        </Tabs>
      )}
    </>
  );
}

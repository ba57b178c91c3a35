import { Moon } from "lucide-react";
import { showDialog, useDisplay } from "../../../state/page/display";
import { usePreferences } from "../../../state/page/preferences";
import { startPresenting } from "../../../state/page/presenting";
import { LessonsMenu } from "../../lessons/LessonsMenu";
import { MetaMenu } from "../../meta/MetaMenu";
import { Button } from "../../controls/Button";
import { Menu } from "../../overlays/Menu";
import { Brand } from "./Brand";
import { DocumentMenu, FileMenu } from "./DocumentMenu";
import styles from "./Header.module.css";
import { Share } from "../share/Share";

const THEMES = [
  { theme: "system", label: "As the system" },
  { theme: "light", label: "Light" },
  { theme: "dark", label: "Dark" },
] as const;

/** The bar across the top of the page. */
export function Header() {
  const presenting = useDisplay((display) => display.presenting);
  return (
    <header className={styles.header} hidden={presenting}>
      <Brand />
      <DocumentMenu />
      <div className={styles.menus}>
        <LessonsMenu />
        <FileMenu />
        <MetaMenu />
        <span className={styles.gap} />
        <ThemeMenu />
        <Button variant="quiet" onClick={() => showDialog("help")}>
          Help
        </Button>
        <Button id="present" className={styles.present} onClick={startPresenting}>
          Present
        </Button>
      </div>
      <Share />
    </header>
  );
}

function ThemeMenu() {
  const chosen = usePreferences((preferences) => preferences.theme);
  return (
    <Menu
      aria-label="Theme"
      label={<Moon aria-hidden />}
      className={styles.theme}
      variant="quiet"
      caret={false}
      items={THEMES.map(({ theme, label }) => ({
        label,
        checked: theme === chosen,
        onAction: () => usePreferences.setState({ theme }),
      }))}
    />
  );
}

import { House } from "lucide-react";
import { toggleHouse, useHouseOpen, useMentionsHouse } from "../../state/views/house";
import { Button } from "../controls/Button";
import styles from "./HouseButton.module.css";

/** Opens the drawing of the house, for a knowledge base that is about it. */
export function HouseButton() {
  const isOpen = useHouseOpen();
  if (!useMentionsHouse()) return null;
  return (
    <Button size="small" icon={<House />} aria-pressed={isOpen} onClick={toggleHouse}>
      <span className={styles.word}>House</span>
    </Button>
  );
}

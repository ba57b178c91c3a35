import { QrCode } from "lucide-react";
import { useId, useState } from "react";
import { share, type Shared } from "../../../state/documents/sharing";
import { announce } from "../../browser/announcer";
import { Button } from "../../controls/Button";
import { copyText } from "../../browser/clipboard";
import { IconButton } from "../../controls/IconButton";
import { Boundary } from "../../layout/Boundary";
import { deferred } from "../../layout/deferred";
import styles from "./Share.module.css";

const SharePanel = deferred(async () => (await import("./SharePanel")).SharePanel);

/** Copies a link to the page as it is, and shows the other ways to pass it on in a panel that blocks nothing. */
export function Share({ compact }: { compact?: boolean }) {
  const id = useId();
  const [shown, setShown] = useState<{ shared: Shared; copied: boolean }>();

  async function copy() {
    const shared = share();
    const copied = shared.link !== undefined && (await copyText(shared.link));
    setShown({ shared, copied });
    announce(copied ? "Link copied." : "The link was not copied.");
  }

  const opener = { popoverTarget: id, popoverTargetAction: "show", onClick: () => void copy() } as const;
  return (
    <>
      {compact ? (
        <IconButton size="small" label="Share" {...opener}>
          <QrCode />
        </IconButton>
      ) : (
        <Button variant="primary" {...opener}>
          Share
        </Button>
      )}
      <div
        id={id}
        popover="auto"
        className={styles.popover}
        onToggle={({ newState }) => newState === "closed" && setShown(undefined)}
      >
        <Boundary name="The share panel">{shown && <SharePanel {...shown} popoverId={id} />}</Boundary>
      </div>
    </>
  );
}

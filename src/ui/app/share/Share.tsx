import { QrCode } from "lucide-react";
import { useRef, useState } from "react";
import { share, type Shared } from "../../../state/documents/sharing";
import { useSheetWork } from "../../../state/sheets/work";
import { announce } from "../../browser/announcer";
import { Button } from "../../controls/Button";
import { copyText } from "../../browser/clipboard";
import { IconButton } from "../../controls/IconButton";
import { Boundary } from "../../layout/Boundary";
import { deferred } from "../../layout/deferred";
import { FloatingPanel } from "./FloatingPanel";

const SharePanel = deferred(async () => (await import("./SharePanel")).SharePanel);

const SheetSharing = deferred(async () => (await import("../../sheets/SheetSharing")).SheetSharing);

/** Copies a link to the page as it is, and shows the other ways to pass it on in a panel that blocks nothing. */
export function Share({ compact }: { compact?: boolean }) {
  const button = useRef<HTMLButtonElement>(null);
  const [shown, setShown] = useState<{ shared: Shared; copied: boolean } | "sheet">();
  const close = () => setShown(undefined);

  async function copy() {
    // A presenter shares the playground, which is what the class is looking at.
    if (useSheetWork.getState() && !compact) return setShown("sheet");
    const shared = share();
    const copied = shared.link !== undefined && (await copyText(shared.link));
    setShown({ shared, copied });
    announce(copied ? "Link copied." : "The link was not copied.");
  }

  const opener = {
    id: "open-share",
    ref: button,
    "aria-expanded": shown !== undefined,
    onClick: () => void copy(),
  };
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
      {shown && (
        <FloatingPanel label="Sharing" opener={button} onClose={close}>
          <Boundary name="The share panel">
            {shown === "sheet" ? <SheetSharing onClose={close} /> : <SharePanel {...shown} onClose={close} />}
          </Boundary>
        </FloatingPanel>
      )}
    </>
  );
}

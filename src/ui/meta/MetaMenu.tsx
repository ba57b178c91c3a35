import { useState } from "react";
import { comparing } from "../../state/views/derivation";
import { showColumn } from "../../state/page/display";
import { setView } from "../../state/link-state";
import { isLoadFailure } from "../../state/page/load-failures";
import { notify } from "../../state/page/notices";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { Menu } from "../overlays/Menu";

const LiftDialog = deferred(async () => (await import("./LiftDialog")).LiftDialog);

function lower(): void {
  import("./change-level")
    .then(({ lowerKnowledgeBase }) => lowerKnowledgeBase())
    .catch((error: Error) => {
      if (isLoadFailure(error)) return;
      notify({
        topic: "meta",
        tone: "error",
        title: "The interpreter could not be removed.",
        detail: error.message,
      });
    });
}

function compare(): void {
  comparing.set(true);
  setView("derivation");
  showColumn("views");
}

/** The commands for meta-interpreters. */
export function MetaMenu() {
  const [lifting, setLifting] = useState(false);
  const items = [
    {
      label: "Add an interpreter",
      description: "Rewrites your clauses as facts, h ⇐ b, for it to read",
      onAction: () => setLifting(true),
    },
    {
      label: "Remove the interpreter",
      description: "Rewrites each h ⇐ b as an ordinary clause again",
      onAction: lower,
    },
    {
      label: "Compare interpreters",
      description: "Runs the query with several, side by side",
      onAction: compare,
    },
  ];
  return (
    <>
      <Menu label="Interpreters" variant="quiet" caret={false} items={items} />
      {lifting && (
        <Boundary name="The list of interpreters">
          <LiftDialog onClose={() => setLifting(false)} />
        </Boundary>
      )}
    </>
  );
}

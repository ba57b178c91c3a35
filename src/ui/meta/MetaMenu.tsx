import { useState } from "react";
import { comparing } from "../../state/views/derivation";
import { showColumn } from "../../state/page/display";
import { setView } from "../../state/link-state";
import { notify } from "../../state/page/notices";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { Menu } from "../overlays/Menu";

const LiftDialog = deferred(async () => (await import("./LiftDialog")).LiftDialog);

function lower(): void {
  import("./change-level")
    .then(({ lowerKnowledgeBase }) => lowerKnowledgeBase())
    .catch(() =>
      notify({
        topic: "meta",
        tone: "error",
        title: "Lower could not be run.",
        detail: "Check the connection, and reload.",
      }),
    );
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
      label: "Lift…",
      description: "Make the clauses data for a meta-interpreter",
      onAction: () => setLifting(true),
    },
    { label: "Lower", description: "Turn base-level clauses back into clauses", onAction: lower },
    {
      label: "Compare interpreters",
      description: "Ask the query of several, side by side",
      onAction: compare,
    },
  ];
  return (
    <>
      <Menu label="Meta" variant="quiet" caret={false} items={items} />
      {lifting && (
        <Boundary name="Lift">
          <LiftDialog onClose={() => setLifting(false)} />
        </Boundary>
      )}
    </>
  );
}

import { useId, useState, type FormEvent } from "react";
import { useDocuments } from "../../../state/documents/documents";
import { renameDocument } from "../../../state/documents/commands";
import { Button } from "../../controls/Button";
import { Dialog } from "../../overlays/Dialog";
import { TextField } from "../../controls/TextField";

/** Asks for the open knowledge base's new name. */
export function RenameDialog({ onClose }: { onClose: () => void }) {
  const form = useId();
  const [name, setName] = useState(() => useDocuments.getState().open?.name ?? "");

  function submit(event: FormEvent) {
    event.preventDefault();
    renameDocument(name);
    onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={form} disabled={name.trim() === ""}>
        Rename
      </Button>
    </>
  );
  return (
    <Dialog open title="Rename" onClose={onClose} actions={actions}>
      <form id={form} onSubmit={submit}>
        <TextField
          // oxlint-disable-next-line jsx-a11y/no-autofocus -- The dialog was opened to type here.
          autoFocus
          label="Name"
          value={name}
          onChange={setName}
          onFocus={(event) => event.target.select()}
        />
      </form>
    </Dialog>
  );
}

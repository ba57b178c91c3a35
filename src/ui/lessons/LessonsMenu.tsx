import { useState } from "react";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { OverlayButton } from "../overlays/OverlayButton";

const CourseDialog = deferred(async () => (await import("./CourseDialog")).CourseDialog);

/** The button that opens the list of lessons. */
export function LessonsMenu() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <OverlayButton label="Lessons" variant="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)} />
      {open && (
        <Boundary name="The list of lessons">
          <CourseDialog onClose={() => setOpen(false)} />
        </Boundary>
      )}
    </>
  );
}

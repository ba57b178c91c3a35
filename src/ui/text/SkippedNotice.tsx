import { TriangleAlert } from "lucide-react";
import { Fragment } from "react";
import { counted } from "../../logic/counted";
import { useEngine } from "../../state/engine";
import { classes } from "../browser/classes";
import { editorService } from "../editor/service";
import { ClauseLink } from "./ClauseLink";
import styles from "./SkippedNotice.module.css";

/** Says, beside a result, that errors kept clauses out of it, and links to their lines. Otherwise it is nothing. */
export function SkippedNotice({ className }: { className?: string }) {
  const { data } = useEngine(editorService, "skipped", undefined);
  if (!data) return null;
  const { count, errors, moreErrors } = data;
  const subject =
    count === 0 ? "Some text was" : count === 1 ? "A clause was" : `${counted(count, "clause")} were`;
  const last = moreErrors ? errors.length : errors.length - 1;
  return (
    <p className={classes(styles.skipped, className)}>
      <TriangleAlert aria-hidden />
      <span>
        {subject} skipped because of {count > 1 || last > 0 ? "errors" : "an error"} on{" "}
        {errors.map((place, index) => (
          <Fragment key={place.line}>
            {index > 0 && (index === last ? " and " : ", ")}
            <ClauseLink place={place} />
          </Fragment>
        ))}
        {moreErrors && " and further on"}, so this result may not be what you meant.
      </span>
    </p>
  );
}

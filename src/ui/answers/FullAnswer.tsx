import { useState } from "react";
import type { AnswerGroup } from "../../teaching/derivation/answer-groups";
import { LIMITS } from "../../logic/limits";
import { answersService, useSearchBudget } from "../../state/views/answers";
import { askEngine, useEngine } from "../../state/engine";
import { Button } from "../controls/Button";
import { download } from "../browser/download";
import { TermText } from "../text/TermText";
import { CHIP_LENGTH } from "./AnswerChips";
import { LongText } from "./LongText";
import { useShownGroup } from "./shown-group";

/** More than this is slow to lay out, and is offered as a file. */
const LONGEST_SHOWN = 6_400;

/** The chosen answer, if its chip is too short for it. */
export function FullAnswer({ groups }: { groups: readonly AnswerGroup[] }) {
  const group = useShownGroup(groups);
  if (!group || group.bindings.join(", ").length <= CHIP_LENGTH) return null;
  return <Bindings key={group.instance} group={group} />;
}

function Bindings({ group }: { group: AnswerGroup }) {
  const [maxLength, setMaxLength] = useState<number>(LIMITS.shownLength);
  const { limits } = useSearchBudget();
  const answer = group.derivations[0]!;
  const params = maxLength > LIMITS.shownLength ? { answer, maxLength, limits } : null;
  const { data } = useEngine(answersService, "expanded", params);
  const save = async () => {
    const whole = await askEngine(answersService, "expanded", {
      answer,
      maxLength: LIMITS.writtenLength,
      limits,
    });
    if (whole) download("answer.txt", new Blob([whole.bindings.join("\n"), "\n"], { type: "text/plain" }));
  };
  const expand = maxLength < LONGEST_SHOWN ? () => setMaxLength(4 * maxLength) : undefined;
  return (
    <LongText label="The whole answer">
      {(data ?? group).bindings.map((binding, i) => (
        <div key={i}>
          <TermText text={binding} onExpand={expand} />
        </div>
      ))}
      {!expand && data?.elided && (
        <Button variant="link" onClick={() => void save()}>
          Save the rest as a file
        </Button>
      )}
    </LongText>
  );
}

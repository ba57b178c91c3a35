import { service } from "../../state/engine";
import type * as Diagnosis from "../../worker/services/debugging/diagnosis";
import type * as Loop from "../../worker/services/debugging/loop";
import type * as MissingAnswer from "../../worker/services/debugging/missing-answer";
import type * as WrongAnswer from "../../worker/services/debugging/wrong-answer";

// Each tool has a service of its own, so that none waits for another.
export const loopService = service<typeof Loop>("debugging/loop");
export const wrongAnswerService = service<typeof WrongAnswer>("debugging/wrong-answer");
export const missingAnswerService = service<typeof MissingAnswer>("debugging/missing-answer");
export const diagnosisService = service<typeof Diagnosis>("debugging/diagnosis");

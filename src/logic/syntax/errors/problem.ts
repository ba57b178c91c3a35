import type { Diagnostic, DiagnosticCode, QuickFix, Span } from "../../diagnostic";

/** A diagnostic that does not yet know which text it is about. */
export type Problem = Omit<Diagnostic, "source">;

function maker(severity: Problem["severity"]) {
  return (code: DiagnosticCode, { from, to }: Span, message: string, fix?: QuickFix): Problem => ({
    code,
    severity,
    span: { from, to },
    message,
    ...(fix && { fix }),
  });
}

/** A problem for which its clause is skipped. */
export const error = maker("error");
/** A problem that is probably a mistake. */
export const warning = maker("warning");
/** A remark on text that works as it is. */
export const hint = maker("hint");

/** Some of the user's text, short enough for a message. */
export function excerpt(text: string, { from, to }: Span = { from: 0, to: text.length }): string {
  const shown = text.slice(from, Math.min(to, from + 60)).replace(/\s+/g, " ");
  return to - from > 60 ? `${shown.replace(/\p{Cs}$/u, "")}…` : shown;
}

import { expect, test } from "vitest";
import { spoken } from "./spoken";

test("an answer clause is said in words", () => {
  expect(spoken("γ₁₂: `yes(A) ← live(Z₁) ∧ ¬dark`")).toBe("gamma 12: yes(A) if live(Z 1) and not dark");
});

/** The name of the answer clause after so many steps: γ₀, γ₁, … */
export function gamma(step: number): string {
  return `γ${String(step).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]!)}`;
}

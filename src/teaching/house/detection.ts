const SWITCH = /\b(?:up|down)(?:_|\s{0,3}\(\s{0,3})s_?[1-3₁-₃](?![\w₀-₉])/;
const LIVE = /\blive[_( ]/;

/** Whether a text may be about the house. It is quick enough to ask at each keystroke, without reading the text. */
export function mentionsHouse(text: string): boolean {
  return SWITCH.test(text) && LIVE.test(text);
}

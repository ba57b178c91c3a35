import { TYPE, type Typesetter } from "../drawn/typesetter";
import { wrap } from "../drawn/wrapping";

/** A typesetter that needs no browser: every character is eight pixels wide. */
export const monospace: Typesetter = (text = "", role) => wrap(text, TYPE[role], () => 8);

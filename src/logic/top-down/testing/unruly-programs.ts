// Random programs that may do anything: loop, cut, wait, go wrong, catch, write and change the database.
import fc from "fast-check";
import { FEW } from "../speed/small-index";

type Words = fc.Arbitrary<string>;

/** Text with a random part in each gap. */
function text(words: TemplateStringsArray, ...parts: Words[]): Words {
  return fc.tuple(...parts).map((chosen) => String.raw({ raw: words }, ...chosen));
}

const among = (words: string): Words => fc.constantFrom(...words.split(" "));
const often = (weight: number, arbitrary: Words) => ({ weight, arbitrary });

const variable = among("X Y Z W");
const leaf = fc.oneof(often(8, variable), often(3, among("_ a 0 1 2")), often(1, among('[] 1.5 "a" f(a)')));
const term = fc.oneof(
  often(9, leaf),
  text`f(${leaf})`,
  text`[${leaf}|${leaf}]`,
  text`g(${leaf}, f(${leaf}))`,
);
const operand = fc.oneof(variable, among("0 1 2"));
const expression = fc.oneof(operand, text`${operand} ${among("+ - * // mod")} ${operand}`);

function goal(level: number): Words {
  const lower = fc.nat(level - 1).map((below) => `p${below}`);
  const name = fc.oneof(often(12, lower), often(2, among("large changing")), often(1, among(`p${level} p3`)));
  const atom = text`${name}(${term}, ${term})`;
  const comparison = text`${expression} ${among("< > =< >= =:= =\\=")} ${operand}`;
  const simple = fc.oneof(
    often(10, atom),
    often(2, text`${term} = ${term}`),
    often(2, among("!")),
    text`${variable} is ${expression}`,
    comparison,
  );
  const condition = fc.oneof(among("X>0 X<2,X>0 X=:=1"), comparison);
  const control = fc.oneof(
    text`(${simple}, ${simple} ; ${simple})`,
    text`(${simple} -> ${simple} ; ${simple})`,
    text`${among("\\+ ~")} ${atom}`,
    text`X = ${among("0 1 2")}, (${condition} -> ${simple}, ${simple} ; ${condition} -> ${simple} ; ${simple})`,
    text`member(X, [0, 1, 2]), (${condition} -> ${simple})`,
    text`dif(${term}, ${term})`,
    text`catch((${simple}, ${simple}), ${among("_ _ a error(X,_)")}, ${simple})`,
    text`catch((${atom}, throw(f(${leaf}))), f(${leaf}), ${simple})`,
    text`${among("assertz asserta retract")}(changing(${term}, ${term}))`,
    text`assertz((changing(X, Y) :- ${simple}))`,
    text`call(${name}(${term}), ${term})`,
    text`G = (${simple}), G`,
    text`findall(${term}, ${atom}, ${term})`,
    text`maplist(${name}, [${leaf}, ${leaf}], ${variable})`,
    text`member(${variable}, [${leaf}, 1, 2])`,
    text`write(${term})`,
    among("guess(a)"),
  );
  return fc.oneof(often(3, simple), often(2, control));
}

function clauses(name: string, level: number, least: number): Words {
  const head = text`${fc.constant(name)}(${term}, ${term})`;
  const body =
    level > 0 && fc.array(goal(level), { minLength: 1, maxLength: 3 }).map((goals) => goals.join(", "));
  const clause = body ? fc.oneof(often(5, text`${head} :- ${body}.`), text`${head}.`) : text`${head}.`;
  return fc.array(clause, { minLength: least, maxLength: least + 2 }).map((all) => all.join("\n"));
}

/** A program to be asked `p3(A, B)`. Its `large` has a hash index, and `changing` is dynamic. */
export const unrulyPrograms = fc
  .tuple(
    fc.constant(":- dynamic changing/2.\nchanging(1, a).\nassumable guess(a)."),
    ...[0, 1, 2, 3].map((level) => clauses(`p${level}`, level, 2)),
    clauses("large", 1, 2),
    clauses("large", 0, FEW - 1),
  )
  .map((parts) => parts.join("\n"));

import { expect, test } from "vitest";
import { faults, lines } from "../support.ts";

test("a macro takes arguments, and quotes group them", () => {
  const input = [".de m", "\\\\n(.$:<\\\\$1><\\\\$2><\\\\$3>", "..", '.m a "b c"', '.m "" "say ""hi""" z'];
  expect(lines(input)).toEqual(['2:<a><b c><> 3:<><say "hi"><z>']);
});

test("de replaces a macro, and am adds to it", () => {
  const input = [".de m", "a", "..", ".de m", "b", "..", ".am m", "c", "..", ".m"];
  expect(lines(input)).toEqual(["b c"]);
});

test("a definition may end at another macro, which is then called", () => {
  const input = [".de end", "ended", "..", ".de m end", "body", ".end", ".m"];
  expect(lines(input)).toEqual(["ended body"]);
});

test("a macro can define a macro", () => {
  const input = [".de outer", ".de inner", "\\\\$1 \\\\\\\\$1", "\\\\..", "..", ".outer a", ".inner b"];
  expect(lines(input)).toEqual(["a b"]);
});

test("dei and ami take their names from strings", () => {
  const input = [".ds name m", ".dei name", "a", "..", ".ami name", "b", "..", ".m"];
  expect(lines(input)).toEqual(["a b"]);
});

test("a macro may call itself", () => {
  const input = [".de m", "\\\\$1", ".nr n \\\\$1-1", ".if \\\\nn .m \\\\nn", "..", ".m 3"];
  expect(lines(input)).toEqual(["3 2 1"]);
});

test("a macro that redefines itself runs to its old end", () => {
  const input = [".de m", ".ds m new", "old", "..", ".m", "\\*m"];
  expect(lines(input)).toEqual(["old new"]);
});

test("a macro may replace a request", () => {
  const input = [".de br", "mine", "..", "a", ".br"];
  expect(lines(input)).toEqual(["a mine"]);
});

test("rm removes macros, strings and requests", () => {
  const input = [".ds a x", ".ds b y", ".rm a b br", "<\\*a\\*b>", ".br", "z"];
  expect(lines(input)).toEqual(["<> z"]);
});

test("rn renames a macro or a request", () => {
  const input = [".ds a x", ".rn a b", ".rn br nl", "<\\*a|\\*b>", ".nl", "z"];
  expect(lines(input)).toEqual(["<|x>", "z"]);
});

test("als gives a second name, which \\$0 shows", () => {
  const input = [".de m", "\\\\$0", "..", ".als n m", ".am n", "more", "..", ".m", ".rm m", ".n"];
  expect(lines(input)).toEqual(["m more n more"]);
});

test("shift drops arguments", () => {
  const input = [".de m", ".shift", "\\\\$1", ".shift 2", "\\\\$1 \\\\n(.$", "..", ".m a b c d e"];
  expect(lines(input)).toEqual(["b d 2"]);
});

test("return leaves a macro, and with an argument its caller too", () => {
  const input = [
    ".de in1",
    "a",
    ".return \\\\$1",
    "lost",
    "..",
    ".de out1",
    ".in1 \\\\$1",
    "b",
    "..",
    ".out1",
    ".out1 twice",
    "c",
  ];
  expect(lines(input)).toEqual(["a b a c"]);
});

test("ig skips to two dots, or to the macro that it names", () => {
  const input = ["a", ".ig", "b", "..", ".de yy", "called", "..", ".ig yy", "c", "..", ".yy", "d"];
  expect(lines(input)).toEqual(["a called d"]);
});

test("ig reads in copy mode, so registers step", () => {
  const input = [".nr x 0 1", ".ig", "\\n+x \\\\n+x", "..", "\\nx"];
  expect(lines(input)).toEqual(["1"]);
});

test("cp turns AT&T syntax on, and do lifts it for one request", () => {
  const input = [".cp 1", ".dsabc", ".do ds long text", "\\*(ab", ".cp 0", "\\*[long]"];
  expect(lines(input)).toEqual(["c text"]);
});

test("de1 and am1 bodies keep groff's syntax under cp", () => {
  const input = [".ds long x", ".de1 m", "\\\\*[long]", "..", ".am1 m", "\\\\*[long]", "..", ".cp 1", ".m"];
  expect(lines(input)).toEqual(["x x"]);
});

test("a definition that never ends is reported where it began", () => {
  expect(faults(["a", ".de m", "b"])).toEqual(["2 unclosed-definition"]);
});

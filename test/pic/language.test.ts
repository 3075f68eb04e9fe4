import { expect, test } from "vitest";
import { modelOf } from "../../src/pic/language/model.ts";
import { Memory } from "../../src/pic/language/state.ts";
import { Interpreter } from "../../src/pic/language/statements.ts";

function evaluate(text, memory = new Memory()) {
  const reports = [];
  const interpreter = new Interpreter(memory, {
    spend() {},
    report: (message, { line }) => reports.push(`${line}: ${message}`),
    read: () => ({ text: ".PS\nn = 7\n.PE\n", file: "part", line: 1, counted: true }),
    run() {},
  });
  interpreter.run({ text: `${text}\n`, line: 1, counted: true });
  return { interpreter, reports, printed: interpreter.roff.map(({ text }) => text.slice(4)).join(" | ") };
}

test.each([
  ["box; arrow; circle; print last circle.c", "1.5, 0"],
  ["down; box; move; ellipse; print last ellipse.s", "0, -1.5"],
  ["A: box; box with .nw at A.se; print last box.se", "1.5, -0.75"],
  ["box wid 2 ht 1; box same; print last box.wid", "2"],
  ["box; box; box; print 2nd last box.x; i = 3; print `i'th box.x", "1.125 | 1.875"],
  ["line right 1 up 1 then down 2; print last line.end", "1, -1"],
  ["line from 0,0 to 2,0 chop .25 chop .5; print last line.start; print last line.end", "0.25, 0 | 1.5, 0"],
  ["arc; print Here; arc cw; print Here", "0.25, 0.25 | 0.5, 0.5"],
  ["{ line up 1 }; print Here", "0, 0"],
  ["A: (0,0); B: (4,2); print 1/4 <A, B>; print 1/2 of the way between A and B; print (A, B)", "1, 0.5 | 2, 1 | 0, 2"],
  ["B: [ A: box; C: circle ] with .C at (5,5); print B.A.w", "4, 5"],
  ["x = 1; [ x = 2 ]; print x; [ x := 3 ]; print x", "1 | 3"],
  ["print 2 + 3 * 2 ^ 2 % 5; print max(1, sqrt(16)); print log(100)", "4 | 4 | 2"],
  ["if (s = 3) > 2 then { print s } else { print 0 }", "3"],
  ['if "a" == "b" then X print 1 X else X print 2 X', "2"],
  ["for i = 1 to 8 by *2 do { print i }", "1 | 2 | 4 | 8"],
  ["define sum { print $1 + $2 }\nsum(1, max(2, 3))", "4"],
  ['copy thru { print $1 * $2 } until "end"\n2 3\n4 5\nend\nprint 0', "6 | 20 | 0"],
  ['copy "part"; print n', "7"],
  ['print sprintf("%5.2f|%g|%e", 3.14159, 1e-5, 12)', " 3.14|1e-05|1.200000e+01"],
  ["scale = 100; print boxwid; reset; print boxwid", "75 | 0.75"],
])("%s", (source, expected) => {
  const { printed, reports } = evaluate(source);
  expect(reports).toEqual([]);
  expect(printed).toBe(expected);
});

test("variables and macros last into the next picture", () => {
  const memory = new Memory();
  evaluate("boxwid = 2; define wide { box }", memory);
  expect(evaluate("wide; print last box.wid", memory).printed).toBe("2");
});

test("a width on the .PS line scales the picture", () => {
  expect(modelOf(evaluate("box wid 2 ht 1").interpreter.state, [4])).toMatchObject({ width: 4, height: 2 });
});

test("a faulty condition is one fault, however long its body", () => {
  const { reports, printed } = evaluate("if nothing > 1 then {\nbox\n}\nprint 1");
  expect(reports).toEqual(["1: nothing is not a variable, and no keyword that can stand here"]);
  expect(printed).toBe("1");
});

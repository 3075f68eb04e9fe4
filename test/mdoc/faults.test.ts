import { describe, expect, test } from "vitest";
import { body, bodyFaults, text } from "./page.ts";

describe("a block left open is reported once, where it began, and its text is printed", () => {
  test.each([
    [[".Bl -tag -width 2n", ".It a", "b"], "unclosed-list", "a b"],
    [[".Bd -literal", "a"], "unclosed-display", "a"],
    [[".Bk -words", ".Ar a"], "unclosed-keep", "a"],
    [[".Bf Em", "a"], "unclosed-block", "a"],
    [[".Oo", "a"], "unclosed-block", "[a"],
    [[".Rs", ".%T a"], "unclosed-block", "a."],
    [[".Fo f", ".Fa a"], "unclosed-block", "f(a"],
  ])("%j", (input, rule, printed) => {
    expect(bodyFaults(input)).toEqual([`1 ${rule}`]);
    expect(text(input)).toBe(printed);
    expect(bodyFaults([...input, ".Sh ONE", "c", ".Sh TWO", "d"])).toEqual([`1 ${rule}`]);
  });
});

test.each(["El", "Ed", "Ek", "Ef", "Oc", "Re", "Fc"])(".%s with nothing open is an unmatched end", (closer) => {
  expect(bodyFaults(["a", `.${closer}`])).toEqual(["2 unmatched-end"]);
});

test("an enclosure ends with its item", () => {
  const input = [".Bl -tag -width 2n", ".It Xo", ".Fl a", ".It b", "c", ".El"];
  expect(bodyFaults(input)).toEqual(["2 unclosed-block"]);
  expect(text(input)).toBe("-a b c");
});

test("a missing .Bl is reported at the first item of each list, and the heads are printed", () => {
  const input = [".It a", "b", ".It c", ".El", ".It d", ".Sh MORE", ".It e"];
  expect(bodyFaults(input)).toEqual(["1 item-outside-list", "5 item-outside-list", "7 item-outside-list"]);
  expect(text(input)).toBe("a b c d MORE e");
});

test("a list that a heading cuts off is one fault", () => {
  expect(bodyFaults([".Bl -item", ".It", ".Ss More", ".It", ".El"])).toEqual(["1 unclosed-list"]);
});

test("an end of the wrong kind is one fault", () => {
  expect(bodyFaults([".Bl -item", ".It", ".Ed"])).toEqual(["1 unclosed-list"]);
  expect(bodyFaults([".Bl -item", ".It", ".Ed", ".El"])).toEqual(["3 unmatched-end"]);
  expect(bodyFaults([".Bd -literal", ".El"])).toEqual(["1 unclosed-display"]);
  expect(bodyFaults([".Oo a", ".Pc"])).toEqual(["2 unmatched-end"]);
});

test("enclosures may overlap", () => {
  expect(bodyFaults([".Oo a Po b", ".Oc c Pc"])).toEqual([]);
});

test.each([".Pp lost", ".An -split lost", ".Ta lost"])("%s reports the argument that it has no use for", (line) => {
  expect(bodyFaults([line])).toEqual(["1 extra-argument"]);
});

test("text on the line of a paragraph macro starts the paragraph", () => {
  expect(body(["one", ".Pp two", "three"])).toEqual(["     one", "", "     two three"]);
});

test("an escape may run over several arguments", () => {
  expect(text([".Li a\\h'\\w'b'u'c \\w'd e' f"])).toBe("a c 72 f");
});

test("an unfinished escape does not take the end of its line with it", () => {
  expect(body([".Dl a\\f(", "b"])).toEqual(["           a", "     b"]);
});

test.each([".St -unknown", ".Ex buoy", ".Rv"])("%s reports that it prints nothing", (line) => {
  expect(bodyFaults([line])).toEqual(["1 bad-argument"]);
});

test("text on the line of a bulleted item starts its body", () => {
  const input = [".Bl -dash", ".It a", "b", ".El"];
  expect(bodyFaults(input)).toEqual(["2 bad-argument"]);
  expect(text(input)).toBe("- a b");
});

test("a list that names its kind late is still set", () => {
  const input = [".Bl -width 2n -tag", ".It a", "b", ".El"];
  expect(bodyFaults(input)).toEqual(["1 bad-argument"]);
  expect(text(input)).toBe("a b");
});

test("\\c in an argument does not swallow the closing delimiter", () => {
  expect(text([".Op a\\c", "b"])).toBe("[a] b");
});

test(".Tg prints nothing and is no fault", () => {
  expect(bodyFaults([".Tg term", "a"])).toEqual([]);
  expect(text([".Tg term", "a"])).toBe("a");
});

test("text after the end of a block is printed, but an option is not", () => {
  expect(text([".Bl -item", ".It", "a", ".El and so on", ".Bd -literal", "b", ".Ed -literal"])).toBe("a and so on b");
  expect(text([".Bd -literal", "a", ".Ed Done."], { read: true })).toContain("Done.");
});

import { expect, test } from "vitest";
import { isEastAsian, mayNotEndLine, mayNotStartLine } from "../../src/line/east-asian.ts";

const those = (text: string, holds: (code: number) => boolean) =>
  [...text].filter((character) => holds(character.codePointAt(0) ?? 0)).join("");

test("Chinese and Japanese count as East Asian, Hangul and emoji do not", () => {
  expect(those("a漢かカｶ。（𠮷한ㄱ😀é", isEastAsian)).toBe("漢かカｶ。（𠮷");
});

test("closing punctuation and small kana may not start a line", () => {
  expect(those("漢。」「っつー)(a", mayNotStartLine)).toBe("。」っー)");
});

test("opening brackets may not end a line", () => {
  expect(those("漢。」「（)(a", mayNotEndLine)).toBe("「（(");
});

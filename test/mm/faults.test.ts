import { expect, test } from "vitest";
import { faults, words } from "../support.ts";

test.each([
  ["a list with no end", ".BL|.LI|kept", "2 unclosed-list"],
  ["a list that runs into a heading", ".AL|.LI|kept|.H 1 Next", "2 unclosed-list"],
  ["an item with no list", ".LI|kept|.LI|more", "2 item-outside-list"],
  ["a display with no end", ".DS|kept", "2 unclosed-display"],
  ["a float with no end", ".DF|kept", "2 unclosed-display"],
  ["a display left open in an item", ".BL|.LI|.DS|kept|.LI|next|.LE", "4 unclosed-display"],
  ["a footnote with no end", "text|.FS|kept", "3 unclosed-footnote"],
  ["a reference with no end", ".RS|kept", "2 unclosed-block"],
  ["an abstract with no end", ".AS|kept", "2 unclosed-block"],
  ["a notation with no end", ".NS|kept", "2 unclosed-block"],
  ["a box with no end", ".B1|kept", "2 unclosed-block"],
  ["an end with no beginning", "kept|.DE", "3 unmatched-end"],
  ["a heading with no level", ".H kept", "2 bad-argument"],
  ["an unknown label", ".GETHN kept", "2 bad-argument"],
  ["an unknown kind of display", ".DS X|kept|.DE", "2 bad-argument"],
])("%s is reported once, and its text is printed", (_, body, fault) => {
  const memo = [".H 1 First", ...body.split("|")];
  expect(faults(memo)).toEqual([fault]);
  expect(words(memo)).toContain("kept");
});

test(".LC ends lists with no fault", () => {
  expect(faults([".BL", ".LI", "a", ".AL", ".LI", "b", ".LC"])).toEqual([]);
});

test("a macro that groff lacks is no string", () => {
  expect(words([".PH", ".HU x", "a\\*(UIb", ".if d SS defined"])).toBe("x ab");
});

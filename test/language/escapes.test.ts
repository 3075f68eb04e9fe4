import { expect, test } from "vitest";
import { faults, lines, words } from "../support.ts";

test("\\e and \\\\ print a backslash, and an unknown escape prints its letter", () => {
  const input = "\\e \\\\ \\q \\.";
  expect(lines(input)).toEqual(["\\ \\ q ."]);
});

test("comments run to the end of the line, and \\# takes the newline too", () => {
  const input = ['a\\" one', "b\\# two", "c", '.\\" three', "d"];
  expect(lines(input)).toEqual(["a bc d"]);
});

test("a line that is only a comment is blank", () => {
  const input = ["a", '\\" note', "b"];
  expect(lines(input)).toEqual(["a", "", "b"]);
});

test("a backslash at the end of a line joins the next", () => {
  const input = ["a\\", "b", ".ds s c\\", "d", "\\*s"];
  expect(lines(input)).toEqual(["ab cd"]);
});

test("\\& hides a control character and the end of a sentence", () => {
  const input = ["\\&.br", "etc.\\&", "next"];
  expect(lines(input)).toEqual([".br etc. next"]);
});

test("\\) hides nothing from the end of a sentence", () => {
  const input = ["\\).a.\\)", "next"];
  expect(lines(input)).toEqual([".a.  next"]);
});

test("special characters have short, long and quoted names", () => {
  const input = "\\(em \\[em] \\C'em' \\[*a] \\- \\_ \\` \\'";
  expect(lines(input)).toEqual(["— — — α − _ ` ´"]);
});

test("\\[uXXXX] names any character, and accents compose", () => {
  const input = "\\[u00E9] \\[u0416] \\[e aa] \\[u0065_0301] \\[char65] \\N'66'";
  expect(lines(input)).toEqual(["é Ж é é A B"]);
});

test("ASCII output spells what it lacks", () => {
  const input = "\\(em \\(co \\(bu \\(lq \\(>= \\-";
  expect(lines(input, { device: "ascii" })).toEqual(['-- (C) o " >= -']);
});

test('"\\ " and \\0 are spaces that neither stretch nor break', () => {
  const input = [".ll 10n", "a\\ b c\\0d eee\\ fff"];
  expect(lines(input)).toEqual(["a b    c d", "eee fff"]);
});

test("\\~ stretches but does not break", () => {
  const input = [".ll 10n", "a\\~b c eee\\~fff"];
  expect(lines(input)).toEqual(["a    b   c", "eee fff"]);
});

test("\\| \\^ \\/ and \\, take no room", () => {
  const input = "a\\|b\\^c\\/d\\,e";
  expect(lines(input)).toEqual(["abcde"]);
});

test("\\: allows a break with no hyphen", () => {
  const input = [".ll 8n", ".na", "usr/\\:share/\\:dict"];
  expect(lines(input)).toEqual(["usr/", "share/", "dict"]);
});

test("\\c joins the next text line, also across requests", () => {
  const input = ["a\\c", ".nr x 1", "b", ".nf", "c\\c", "d"];
  expect(lines(input)).toEqual(["ab", "cd"]);
});

test("\\c drops the rest of its line", () => {
  const input = ["a\\cb", "c"];
  expect(lines(input)).toEqual(["ac"]);
});

test("\\p breaks after the word, and spreads the line", () => {
  const input = [".ll 9n", "a b\\pb c"];
  expect(lines(input)).toEqual(["a      bb", "c"]);
});

test("\\f takes a letter, a number, or a long name", () => {
  const input = "\\fBa\\f2b\\f(BIc\\f[R]d\\f[B]e\\f[]f\\fPg";
  expect(lines(input, { style: "overstrike" })).toEqual(["a\ba_\bb_\bc\bcde\befg\bg"]);
});

test("sizes in every form are read and do not show", () => {
  const input = "\\s8a\\s0\\s12b\\s+2c\\s(14d\\s-(10e\\s[20]f\\s'+3'g\\s40";
  expect(lines(input)).toEqual(["abcdefg0"]);
});

test("height, slant, colour and family are read and do not show", () => {
  const input = "\\H'12'a\\S'10'b\\m[red]c\\M[blue]d\\FHe\\F[]f";
  expect(lines(input)).toEqual(["abcdef"]);
});

test("\\h moves right, left, and to an absolute place", () => {
  const input = "a\\h'3n'b\\h'-3n'c\\h'|8n'd";
  expect(lines(input)).toEqual(["a c b   d"]);
});

test("\\v and \\r move the rest of the line", () => {
  const input = [".sp", "a\\v'1'b\\v'-1'c\\rd"];
  expect(lines(input)).toEqual(["   d", "a c", " b"]);
});

test("half-line motions stay on the line", () => {
  const input = "x\\u2\\d + H\\d2\\uO";
  expect(lines(input)).toEqual(["x2 + H2O"]);
});

test("\\x asks for room above or below", () => {
  const input = [".nf", "a", "b\\x'-1v'", "c\\x'1v'", "d"];
  expect(lines(input)).toEqual(["a", "", "b", "c", "", "d"]);
});

test("\\w measures text in basic units, without printing it", () => {
  const input = "\\w'abc' \\w'\\fBa\\fP\\(em' \\w'' \\w'a\\h'2n'' \\w\"\\w'ab'\"";
  expect(lines(input)).toEqual(["72 48 0 72 48"]);
});

test("\\k marks a place for a later motion", () => {
  const input = [".nf", "abc\\kxdef", "\\h'|\\nxu'^"];
  expect(lines(input)).toEqual(["abcdef", "   ^"]);
});

test("\\o strikes characters over one another", () => {
  const input = "\\o'o/'x";
  expect(lines(input, { style: "overstrike" })).toEqual(["o\b/x"]);
});

test("\\z prints without moving", () => {
  const input = "\\z_ab";
  expect(lines(input, { style: "overstrike" })).toEqual(["_\bab"]);
});

test("\\Z prints and comes back", () => {
  const input = "\\Z'\\h'4n'far'a";
  expect(lines(input)).toEqual(["a   far"]);
});

test("\\b piles characters up", () => {
  const input = [".sp", "a\\b'xyz'b"];
  expect(lines(input)).toEqual([" x", "ayb", " z"]);
});

test("\\l draws a line, of any character", () => {
  const input = [".nf", "\\l'4n'", "\\l'3n\\(em'x", "\\l'3n\\&1'"];
  expect(lines(input)).toEqual(["____", "———x", "111"]);
});

test("\\l with a negative length underlines what is before it", () => {
  const input = "ab\\l'|0\\(ul'c";
  expect(lines(input, { style: "overstrike" })).toEqual(["a\b_b\b_c"]);
});

test("\\L draws a vertical line", () => {
  const input = "a\\L'2'b\\L'-1x'";
  expect(lines(input)).toEqual(["a", " │", " │bx"]);
});

test("\\D draws straight lines", () => {
  const input = "\\D'l 3n 0'\\D'l 0 2v'";
  expect(lines(input)).toEqual(["───┐", "   │", "   │"]);
});

test("\\A and \\B test a name and an expression", () => {
  const input = "\\A'name' \\A'a b' \\A'' \\B'1+2' \\B'1+' \\B'x'";
  expect(lines(input)).toEqual(["1 0 0 1 0 0"]);
});

test("\\R sets a register in passing", () => {
  const input = "\\R'x 4'\\nx \\R'x +1'\\nx";
  expect(lines(input)).toEqual(["4 5"]);
});

test("\\g shows a register's format", () => {
  const input = [".nr a 1", ".af b I", ".af c 001", "\\ga \\gb \\gc <\\gd>"];
  expect(lines(input)).toEqual(["0 I 000 <>"]);
});

test("\\! keeps a line for when its diversion is read", () => {
  const input = [".di d", "\\!.nr x 5", ".di", "\\nx", ".d", "\\nx"];
  expect(lines(input)).toEqual(["0 5"]);
});

test("\\? keeps text for when its diversion is read", () => {
  const input = [".nr x 1", ".di d", "\\?\\\\nx\\?", ".br", ".di", ".nr x 2", ".d"];
  expect(lines(input)).toEqual(["2"]);
});

test("\\X and \\Y print nothing", () => {
  const input = [".ds s text", "a\\X'ps: x'b\\Ysc"];
  expect(lines(input)).toEqual(["abc"]);
});

test("an unfinished escape is reported, and the next line is read as usual", () => {
  for (const sequence of ["\\h'1", "\\[bu", "\\f[B", "\\w'a", "\\*[s", "\\n(", "\\s["]) {
    const input = [`a${sequence}`, ".br", "next"];
    expect(faults(input), sequence).toContain("1 bad-escape");
    expect(words(input), sequence).toMatch(/^a.*next$/);
  }
});

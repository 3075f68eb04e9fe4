import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Definitions, Lexer } from "../../src/eqn/lexer.ts";
import { formulaOf } from "../../src/eqn/math.ts";
import { Parser } from "../../src/eqn/parser.ts";
import { mathml } from "../../src/html/mathml.ts";
import { needsCodeSpan, tex } from "../../src/markdown/tex.ts";

function formula(source) {
  const definitions = new Definitions();
  const context = { device: "utf8", report() {}, spend() {} };
  const engine = { spend() {}, plainText: (roff) => roff.replaceAll("\\-", "−").replaceAll("\\ ", " ") };
  return formulaOf(new Parser(new Lexer(source, 1, definitions, context), definitions, "utf8").equation(), engine);
}

describe("TeX", () => {
  test.each([
    ["x = {-b +- sqrt {b sup 2 - 4ac}} over 2a", "x = \\frac{-b \\pm \\sqrt{b^2 - 4ac}}{2a}"],
    ["sum from i=1 to n x sub i y", "\\sum_{i = 1}^n x_i y"],
    ["int from 0 to inf sin omega t", "\\int\\limits_0^{\\infty}\\sin\\omega t"],
    [
      "left { lpile {1 above 0} lpile {if~x>0 above else}",
      "\\left\\lbrace\\begin{array}{ll} 1 & \\text{if}\\ x \\gt 0 \\cr 0 & \\text{else} \\end{array}\\right.",
    ],
    ["(a+b) sub k ~=~ v vec", "(a + b) _ k = \\vec{v}"],
    ["f sup prime + bold u + roman km + speed", "f' + \\mathbf{u} + \\mathrm{km} + \\mathit{speed}"],
  ])("%s", (source, expected) => {
    expect(tex(formula(source))).toBe(expected);
  });

  test("text holds no command, group or markup of its own", () => {
    const kinds = fc.constantFrom("text", "variable", "name", "function", "number", "operator");
    const text = fc.string({ unit: fc.constantFrom(..."\\{}$%#&_^~`<>|*[]()!\n aQ1"), minLength: 1 });
    fc.assert(
      fc.property(kinds, text, fc.boolean(), (kind, text, bold) => {
        const source = tex({ kind, text, bold });
        const ours =
          /\\(?:text(?:bf)?|math(?:rm|it|bf|op)|boldsymbol|backslash|[lr]brace|[lg]t|vert|ast|sim|hat|grave)(?![A-Za-z])|\\[ #$%&_]/g;
        const rest = source.replace(ours, "");
        expect(rest).not.toMatch(/[\\$%#&_^~`<>|*\n]/);
        expect(source).not.toContain("](");
        expect(rest.split("{").length).toBe(rest.split("}").length);
        expect(needsCodeSpan(source)).toBe(/[#$%&_]/.test(text));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe("MathML", () => {
  test.each([
    ["ax sup 2", "<mi>a</mi><msup><mi>x</mi><mn>2</mn></msup>"],
    ["1 over sqrt n", "<mfrac><mn>1</mn><msqrt><mi>n</mi></msqrt></mfrac>"],
    ["sum from k", "<munder><mo>∑</mo><mi>k</mi></munder>"],
    ["sin t", '<mi>sin</mi><mspace width="0.17em"></mspace><mi>t</mi>'],
    ["pile {p above q}", "<mtable><mtr><mtd><mi>p</mi></mtd></mtr><mtr><mtd><mi>q</mi></mtd></mtr></mtable>"],
    ['"<b>&" < 1', "<mtext>&lt;b&gt;&amp;</mtext><mo>&lt;</mo><mn>1</mn>"],
  ])("%s", (source, expected) => {
    expect(mathml(formula(source), false)).toBe(`<math>${expected}</math>`);
  });
});

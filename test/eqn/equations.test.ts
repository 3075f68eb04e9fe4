import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Equations } from "../../src/eqn/equations.ts";
import type { RegionContext } from "../../src/language/preprocessor.ts";

/** Leaves out the requests around a long display. */
const isNotFolding = (line: string) => !/^\.(nr|if) /.test(line);

function setUp(device: RegionContext["device"] = "utf8") {
  const reports: string[] = [];
  const cost = { steps: 0 };
  const equations = new Equations({
    device,
    layout: "pages",
    equations: "line",
    compatible: false,
    report: (rule, message, line) => reports.push(`${line} ${rule}: ${message}`),
    spend: (steps) => {
      cost.steps += steps;
    },
  });
  const region = (text: string) =>
    equations.display({ lines: text.split("\n"), firstLine: 1 }).lines.filter(isNotFolding);
  const display = (source: string) => readable(region(`.EQ\n${source}\n.EN`).slice(1, -1).join("\n"));
  return { equations, reports, cost, region, display };
}

function readable(roff: string): string {
  const characters: Record<string, string> = { " ": " ", "-": "-", "(ha": "^", "(ul": "_", "(aq": "'", "(ti": "~" };
  return roff.replace(/\\([-: &]|\((?:ha|ul|aq|ti))/g, (_, name) => characters[name] ?? "");
}

describe("an equation reads on one line", () => {
  test.each([
    ["x sup 2 over {a + b}", "x²/(a + b)", "x^2/(a + b)"],
    ["u sub 12 sup -3", "u₁₂⁻³", "u_12^(-3)"],
    ["u sub k sup n+1 v", "u_k^(n+1) v", "u_k^(n+1) v"],
    ["2 sup 2 sup n", "2^(2^n)", "2^(2^n)"],
    ["{p + q} sup 3", "(p + q)³", "(p + q)^3"],
    ["p over q over r", "(p/q)/r", "(p/q)/r"],
    ["1 over 2 m v sup 2", "(1/2) mv²", "(1/2) mv^2"],
    ["h over {2 pi}", "h/(2π)", "h/(2 pi)"],
    ["{sin t} over t", "(sin t)/t", "(sin t)/t"],
    ["sqrt 5 - sqrt {n-1}", "√5 - √(n - 1)", "sqrt(5) - sqrt(n - 1)"],
    ["prod from j=2 to inf w sub j", "∏_(j=2)^∞ w_j", "product_(j=2)^infinity w_j"],
    ["lim from {h -> 0} g(h)", "lim_(h→0) g(h)", "lim_(h->0) g(h)"],
    ["cos sup 2 theta <= 1", "cos² θ ≤ 1", "cos^2 theta <= 1"],
    ["OMEGA != Gamma times -k", "Ω ≠ Γ × -k", "Omega != Gamma * -k"],
    ["left floor n over 2 right floor", "⌊n/2⌋", "|_n/2_|"],
    ["left ( pile {n above k} right )", "(n; k)", "(n; k)"],
    ["matrix { lcol {1 above 3} rcol 10 {2 above 4} }", "[1, 2; 3, 4]", "[1, 2; 3, 4]"],
    ["left { lpile {0 above t} ~ lpile {if~t<0 above else}", "{0 if t < 0; t else}", "{0 if t < 0; t else}"],
    ["v vec + {p q} bar", "v\u20d7 + (pq)‾", "vec(v) + bar(pq)"],
    ["g' (t) + g sup prime", "g′(t) + g′", "g'(t) + g'"],
    ["1,000.5 , ... , 2 3", "1,000.5, …, 2 3", "1,000.5, ..., 2 3"],
    ['size +2 up 30 "a over b"~~c', "a over b  c", "a over b  c"],
    ["p\\(muq", "p \\(mu q", "p \\(mu q"],
    ['p type "relation" # q', "p # q", "p # q"],
    ["chartype binary @ p@q", "p @ q", "p @ q"],
    ["bold v cdot roman w", "\\fBv\\fP ⋅ \\fRw\\fP", "\\fBv\\fP * \\fRw\\fP"],
  ])("%s", (source, utf8, ascii) => {
    const { display, reports } = setUp();
    expect(display(source)).toBe(utf8);
    expect(setUp("ascii").display(source)).toBe(ascii);
    expect(reports).toEqual([]);
  });
});

test("a block of definitions leaves only its two calls, and they last", () => {
  const { region, display } = setUp();
  expect(region(".EQ\ndefine sq 'sup 2'\ntdefine sq 'sup 9'\ngsize 9\n.EN")).toEqual([".EQ", ".EN"]);
  expect(display("r sq")).toBe("r²");
  expect(display("undef sq r sq")).toBe("r sq");
});

test("a macro takes arguments, which may call it again", () => {
  expect(setUp().display("define mean '{$1 + $2} over 2' mean(mean(p,q), f(r,s))")).toBe("((p + q)/2 + f(r, s))/2");
});

test("ifdef knows macros and the device", () => {
  expect(setUp().display("define m '' ifdef m 'p' ifdef n 'q' ifdef utf8 'r'")).toBe("pr");
});

test("the names of object properties are ordinary names", () => {
  expect(setUp().display("define __proto__ 'p' __proto__ constructor")).toBe("p constructor");
});

test("a long display may break after an operator, a short one nowhere", () => {
  const { region } = setUp();
  expect(region(".EQ\np + q\n.EN")[1]).toBe("p\\ +\\ q");
  expect(region(`.EQ\n${"p + ".repeat(9)}q\n.EN`)[1]).toBe(`${"p\\ + ".repeat(9)}q`);
});

test("lineup moves a flush display under the last mark", () => {
  const { region } = setUp();
  region(".EQ I\np + q mark = r\n.EN");
  expect(region(".EQ I\ns lineup = t\n.EN")[1]).toBe("\\h'4n's\\ =\\ t");
});

describe("inline equations", () => {
  function delimited() {
    const parts = setUp();
    parts.display("delim $$");
    return parts;
  }

  test("delim turns them on and off", () => {
    const { equations, display } = delimited();
    expect(equations.inline("if $n sub 0$ or $pi$.", 1)).toBe("if n₀ or π.");
    display("delim off");
    expect([equations.delimited, equations.inline("$pi$", 1)]).toEqual([false, "$pi$"]);
    display("delim on");
    expect(equations.inline("$pi$", 1)).toBe("π");
  });

  test("they split no argument and end no quote", () => {
    expect(delimited().equations.inline(`.IP "$p = "it's \\"q\\""$"`, 1)).toBe('.IP "p\\ =\\ it\\(aqs\\ \\(dqq\\(dq"');
  });

  test("they make neither a control line nor a blank line", () => {
    const { equations } = delimited();
    expect([equations.inline("$.5$", 1), equations.inline("$gsize 8$", 2)]).toEqual(["\\&.5", "\\&"]);
  });

  test("a delimiter in an escape, a comment or alone in a request is left alone", () => {
    const { equations, reports } = delimited();
    for (const line of ["\\\\$1 and \\$2", ".if \\\\n(.$ \\n[.$]", 'text \\" $pi$', ".tr #$"]) {
      expect([equations.inline(line, 1), equations.opens(line)]).toEqual([line, false]);
    }
    expect(reports).toEqual([]);
  });

  test("one left open is reported once and printed as it stands", () => {
    const { equations, reports } = delimited();
    expect(equations.opens("$pi$ costs $5")).toBe(true);
    expect(equations.inline("$pi$ costs $5", 7)).toBe("π costs $5");
    equations.inline("$pi$ costs $5", 7);
    expect(reports).toEqual([expect.stringMatching(/^7 unclosed-equation/)]);
  });
});

describe("a broken equation gets one message at its line and is still printed", () => {
  test.each([
    ["p +\n{q over r", "p + q/r", /^3 .*never closed/],
    ["p\n\n} q }", "p}q}", /^4 .*belongs to no/],
    ["p sup", "p^(sup)", /^2 .*nothing after/],
    ["over q", "over q", /^2 .*nothing before/],
    ["p above q", "p above q", /^2 .*belongs to no pile/],
    ['p "q r', "p q r", /^2 .*no closing "/],
    ["size p", "size p", /^2 .*needs a number/],
    ["define w 'p + q", "w′p + q", /^2 .*not closed/],
    ['define "" /w/\np ( q', "p(q", /^2 .*name after 'define' is empty/],
    ["matrix { p }", "[] p", /^2 .*only columns/],
    ["define w 'w + w'\nw", "w + w", /^3 .*in terms of itself/],
  ])("%j", (source, text, message) => {
    const { display, reports } = setUp();
    expect(display(source)).toBe(text);
    expect(reports).toEqual([expect.stringMatching(message)]);
  });

  test("with no .EN it ends before the next control line", () => {
    const { region, reports } = setUp();
    expect(region(".EQ\nr sup 2\n.PP\nprose over here")).toEqual([".EQ", "r²", ".EN", ".PP", "prose over here"]);
    expect(reports).toEqual([expect.stringMatching(/^1 unclosed-equation/)]);
  });
});

describe("a runaway equation ends with one message", () => {
  const doubling = Array.from({ length: 60 }, (_, i) => `define m${i + 1} 'm${i} m${i}'`).join("\n");
  test.each([
    ["nested braces", `${"{".repeat(200_000)} core ${"}".repeat(200_000)}`],
    ["nested scripts", `${"p sup ".repeat(20_000)} core`],
    ["nested fonts", `${"bold sqrt left ( ".repeat(10_000)} core`],
    ["definitions that double", `${doubling}\nm60 core`],
    ["a macro that calls itself with ever longer arguments", "define m 'm($1 $1) m($1)' m(p) core"],
  ])("%s", (_, source) => {
    const { display, reports, cost } = setUp();
    expect(display(source)).toContain("core");
    expect(reports).toHaveLength(1);
    expect(cost.steps).toBeLessThan(2_000_000);
  });
});

test("whatever the keywords around them, no operand is lost", () => {
  const keywords = 'sub sup over sqrt from to left right { } pile above matrix ccol bar bold ~ mark ( ) + ""'.split(
    " ",
  );
  const words = fc.array(fc.option(fc.constantFrom(...keywords), { freq: 3 }), { maxLength: 20 });
  fc.assert(
    fc.property(words, (choices) => {
      const tokens = choices.map((keyword, i) => keyword ?? String.fromCharCode(65 + i));
      const text = setUp().display(tokens.join(" "));
      return tokens.every((token, i) => choices[i] !== null || text.includes(token));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

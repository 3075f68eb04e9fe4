import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { render } from "../../src/index.ts";
import { faults, run, words } from "../support.ts";

const bibliography = `%Q Harbour Office
%T Spring tides
%J Tide Notes
%V 3
%P 1-9
%D 1979

%Q Coast Survey
%T Neap tides
%I Survey Press
%D 1985

%Q Coast Survey
%T Sand banks
%D 1985
`;
const options = { macros: "ms", bibliography, width: 200, continuous: true };
const cite = (...keys) => keys.flatMap((each) => [".[", each, ".]"]);
const list = cite("$LIST$");
const paper = (...input) => words([".LP", ...input.flat()], options);
const styled = (commands, ...input) => words([".R1", ...commands, ".R2", ".LP", ...input.flat()], options);

describe("a citation", () => {
  test("is a label in the text and a footnote", () => {
    expect(paper("See", cite("spring"), "too.")).toMatch(
      /^See\[1\] too\. \S+ \[1\] Harbour Office, “Spring tides,” Tide Notes 3, pp\. 1‐9 \(1979\)\.$/,
    );
  });

  test("shares its brackets with the next", () => {
    expect(paper("See", cite("spring", "neap"), list)).toMatch(/^See\[1, 2\] References 1\. Harbour.* 2\. Coast/);
  });

  test("of the same work has the same number in a list", () => {
    expect(paper("a", cite("neap"), "b", cite("spring"), "c", cite("NEAP"), list)).toMatch(/^a\[1\] b\[2\] c\[1\] Ref/);
  });

  test("needs no bibliography when it has its own fields", () => {
    expect(words([".LP", "a", ".[", "%Q Pilots", "%T Buoys", ".]"], { macros: "ms" })).toContain("[1] Pilots, Buoys.");
  });

  test("can replace a field of the record", () => {
    expect(paper("a", ".[", "spring", "%P 4", ".]")).toContain("p. 4 (1979)");
  });

  test("takes the author's brackets and punctuation", () => {
    expect(paper("a", ".[ (", "spring", ".]),", "b", ".[", "neap", ".].", list)).toMatch(/^a \(1\), b\[2\]\. Ref/);
  });

  test("stays off a control line", () => {
    expect(paper(".I word", cite("spring"), list)).toMatch(/^word \[1\] Ref/);
  });

  test("works in a table's text block", () => {
    expect(paper(".TS", "l.", "T{", "a", cite("spring"), "T}", ".TE", list)).toMatch(/^a\[1\] References/);
  });

  test("in the Tenth Edition's form is never shown as source", () => {
    const text = paper("a|reference(spring", "tides) b|reference(lost).", ".SH", "References", "|reference_placement");
    expect(text).toMatch(/^a\[1\] b \[lost\]\. References 1\. Harbour/);
  });

  test("is the document's own business when that defines .[", () => {
    expect(paper(".de [", "open", "..", ".[")).toBe("open");
  });

  test("is printed with no macro package", () => {
    expect(words(["a", ...cite("neap")], { ...options, macros: "none" })).toBe(
      "a[1] [1] Coast Survey, Neap tides, Survey Press, 1985",
    );
  });

  test.each(["me", "mm"])("is printed by %s", (macros) => {
    expect(words(["a", ...cite("neap")], { ...options, macros })).toContain("Neap tides");
    expect(words(["a", ...cite("neap"), ...list], { ...options, macros })).toContain("Neap tides");
  });

  test("has its label on the word before, however far into the file", () => {
    for (const length of [32_760, 65_530, 131_065]) {
      const filler = `${'.\\" padding\n'.repeat(Math.floor(length / 12))}`;
      const source = new TextEncoder().encode(`.LP\n${filler}${"a\n.[\nspring\n.]\n".repeat(9)}`);
      expect(render(source, { ...options, style: "plain" }).output).not.toMatch(/a\s+\[/);
    }
  });
});

describe("a bad citation", () => {
  test.each(["lost", "tides"])("%s shows its keys and is reported at its line", (keys) => {
    const input = [".LP", "See", ...cite(keys), "too.", ".XY"];
    expect(words(input, options)).toBe(`See [${keys}] too.`);
    expect(faults(input, options)).toEqual(["3 bad-citation", "7 undefined-macro"]);
  });

  test("with no end loses no text", () => {
    const input = [".LP", "See", ".[", "spring", ".LP", "more"];
    expect(faults(input, options)).toEqual(["3 unclosed-block"]);
    expect(words(input, options)).toMatch(/^See\[1\] more/);
  });

  test("and a bad command are named", () => {
    const { diagnostics } = run([".R1", "acumulate", "label (", "database lost", ".R2", ".LP", ".]"], options);
    expect(diagnostics.map(({ line }) => line)).toEqual([2, 3, 4, 7]);
    expect(diagnostics[0].message).toContain("did you mean accumulate?");
  });
});

describe("commands", () => {
  test("accumulate prints the list at the end", () => {
    expect(styled(["accumulate"], "a", cite("neap"), "b")).toMatch(/^a\[1\] b References 1\. Coast/);
  });

  test("sort numbers the works in their order", () => {
    expect(styled(["sort AT"], "a", cite("spring"), "b", cite("sand"), "c", cite("neap"))).toMatch(
      /^a\[3\] b\[2\] c\[1\]/,
    );
  });

  test("label tells works of one year apart", () => {
    const commands = ["accumulate", `label "Q ' ' D.y %a*"`, 'bracket-label " (" ) "; "'];
    expect(styled(commands, "a", cite("neap", "sand", "spring"))).toMatch(
      /^a \(Coast Survey 1985a; Coast Survey 1985b; Harbour Office 1979\)/,
    );
  });

  test("ranges are abbreviated and punctuation moves", () => {
    const commands = ["accumulate; move-punctuation", "abbreviate-label-ranges /"];
    expect(styled(commands, "a.", cite("neap", "sand", "spring"))).toMatch(/^a\[1\/3\]\. /);
  });

  test("names are abbreviated and reversed", () => {
    const record = [".[", "%A Donald Ervin Knuth", "%A Michael Plass", "%T Lines", ".]"];
    expect(styled(["abbreviate A", "reverse A1"], "a", record)).toContain("Knuth, D. E. and M. Plass, Lines.");
  });

  test("bibliography prints every work", () => {
    const output = words([".R1", "bibliography refs", ".R2"], { macros: "ms", readFile: () => bibliography });
    expect(output).toMatch(/Spring tides.*Neap tides.*Sand banks/);
  });
});

describe("files", () => {
  test("included chapters share one sorted list", () => {
    const files = { one: ["a", ...cite("spring"), ""].join("\n"), two: ["b", ...cite("neap"), ""].join("\n") };
    const input = [".R1", "sort A", ".R2", ".LP", ".so one", ".so two"];
    expect(words(input, { ...options, readFile: (name) => files[name] })).toMatch(/^a\[2\] b\[1\] References/);
  });

  test("a list in the last chapter is known in the first", () => {
    const files = { one: ["a", ...cite("spring"), ""].join("\n"), two: ["b", ...list, ""].join("\n") };
    const output = words([".LP", ".so one", ".so two"], { ...options, readFile: (name) => files[name] });
    expect(output).toMatch(/^a\[1\] b References 1\. Harbour/);
  });

  const text = "%Q Société\r\n%T Marées\r\n\r\n%Q Other\r\n%T Else\r\n";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["Latin-1", Buffer.from(text, "latin1")],
    ["a string with bare returns", text.replaceAll("\n", "")],
  ])("a bibliography in %s is read", (_, saved) => {
    expect(words([".LP", "a", ...cite("marées")], { ...options, bibliography: saved })).toMatch(/Société, Marées\.$/);
  });

  test("the sample paper has no fault", () => {
    const read = (name) => readFileSync(new URL(`../../samples/${name}`, import.meta.url), "utf8");
    const { output, diagnostics } = run(read("lines.ms"), { readFile: read });
    expect(diagnostics).toEqual([]);
    expect(output).toContain("Stanford");
  });
});

test("in Markdown a work follows the paragraph that cites it", () => {
  const { output } = run([".LP", "a", ...cite("neap"), "b", ".LP", "c"], { ...options, device: "markdown" });
  expect(output).toMatch(/^a\S+ b\n\n.*Neap tides.*\n\nc\n$/);
});

test("in HTML a label links to its work", () => {
  const { output } = run([".LP", "a", ...cite("neap"), ...list], { ...options, device: "html" });
  const [, id] = /href="#([^"]+)"[^>]*>1</.exec(output) ?? [];
  expect(output).toContain(`id="${id}"`);
});

describe("a long list and the limit of work", () => {
  const keys = Array.from({ length: 400 }, (_, index) => `k${index}`);
  const many = keys.map((key) => `%A A. Mate\n%T Tides\n%J Notes\n%V 3\n%P 1-9\n%D 1979\n%K ${key}\n`).join("\n");
  const limited = { ...options, bibliography: many, limits: { work: 1_500_000 } };

  test("each reference is progress", () => {
    expect(faults([".LP", "a", ...cite(...keys), ...list], limited)).toEqual([]);
  });

  test("a list that is printed without end is not", () => {
    const endless = [".LP", "a", ...cite(...keys), ".while 1 \\{\\", ...list, ".\\}"];
    expect(faults(endless, limited).join()).toContain("limit");
  });
});

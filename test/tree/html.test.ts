import { parse } from "parse5";
import { describe, expect, test } from "vitest";
import { run } from "../support.ts";
import { elementsOf, html, page } from "./support.ts";

describe("what a package announces", () => {
  test("paragraphs reflow, and keep their fonts", () => {
    const long = "word ".repeat(40).trim();
    expect(html(page(long, ".PP", "a \\fBbold\\fP, \\fIslanted\\fP \\f(CWcode\\fP"))).toBe(
      `<p>${long}</p><p>a <b>bold</b>, <i>slanted</i> <code>code</code></p>`,
    );
  });

  test("a heading's anchor comes from its text, and a second use gets a number", () => {
    expect(html(page(".SH SEE ALSO", ".SS Knobs", ".SS Knobs"))).toBe(
      '<h2 id="see-also">SEE ALSO</h2><h3 id="knobs">Knobs</h3><h3 id="knobs-1">Knobs</h3>',
    );
  });

  test("each spelling of an option has an anchor", () => {
    expect(html(page(".TP", "\\-o, \\-\\-output FILE", "Write."))).toBe(
      '<dl><dt id="-o"><span id="--output"></span>-o, --output FILE</dt><dd>Write.</dd></dl>',
    );
  });

  test("bullets and numbers make real lists, which nest", () => {
    expect(html(page(".IP 1. 4", "one", ".RS", ".IP \\(bu 2", "inner", ".RE", ".IP 2. 4", "two"))).toBe(
      "<ol><li><p>one</p><ul><li>inner</li></ul></li><li><p>two</p></li></ol>",
    );
  });

  test("a listing keeps its lines, spaces and quotes", () => {
    expect(html(page(".EX", "if 'a'  <b", "", "  c", ".EE"))).toBe("<pre>if 'a'  &lt;b\n\n  c</pre>");
  });

  test("punctuation follows a link with no space, and a bare address is its own text", () => {
    expect(html(page(".UR https://example.org/", "the site", ".UE ,", ".MT a@example.org", ".ME ."))).toBe(
      '<p><a href="https://example.org/">the site</a>, <a href="mailto:a@example.org">a@example.org</a>.</p>',
    );
  });

  test("a table has its heading and its spans", () => {
    const cells = elementsOf(html(page(".TS", "cb s", "l l", "^ l.", "Head", "_", "a\tb", "\tc", ".TE")));
    expect(cells.filter(({ name }) => /^t[hd]$/.test(name))).toMatchObject([
      { name: "th", text: "Head", attributes: { colspan: "2" } },
      { name: "td", text: "a", attributes: { rowspan: "2" } },
      { text: "b" },
      { text: "c" },
    ]);
  });

  test("a footnote and its call link to each other", () => {
    const elements = elementsOf(html([".PP", "Text.\\**", ".FS", "The note.", ".FE", "More."]));
    const [call, back] = elements.filter(({ name }) => name === "a");
    const note = elements.find(({ name }) => name === "li");
    expect(call.attributes.href).toBe(`#${note.attributes.id}`);
    expect(back.attributes.href).toBe(`#${call.attributes.id}`);
    expect(note.text).toContain("The note.");
  });

  test("an equation is MathML", () => {
    expect(html([".PP", ".EQ", "a over b", ".EN"])).toMatch(/<math display="block".*<mfrac>/);
  });
});

describe("what only the layout shows", () => {
  test("a short paragraph above an indented one is a term", () => {
    expect(html(page(".PP", "\\fB\\-q\\fR", ".RS 4", "Be quiet.", ".RE"))).toBe(
      '<dl><dt id="-q"><b>-q</b></dt><dd>Be quiet.</dd></dl>',
    );
  });

  test("a bullet that hangs out to the left starts an item", () => {
    const item = (text) => [".sp", ".RS 4", `\\h'-04'\\(bu\\h'+03'\\c`, text, ".RE"];
    expect(html(page(...item("one"), ...item("two")))).toBe("<ul><li><p>one</p></li><li><p>two</p></li></ul>");
  });

  test("half-line motions make superscripts and subscripts", () => {
    expect(html(page("10\\u3\\d of H\\v'.4m'2\\v'-.4m'O"))).toBe("<p>10<sup>3</sup> of H<sub>2</sub>O</p>");
  });

  test("unfilled lines are a listing", () => {
    expect(html(page("Run:", ".nf", "a", " b", ".fi", "Done."))).toBe("<p>Run:</p><pre>a\n b</pre><p>Done.</p>");
  });

  test("a document with no macros has its headings found, and its typed paragraphs joined", () => {
    const prose = ["The knob turns to the left and to the right, as far as its user", "wants it to go."];
    expect(html([".nf", ".in 3", "", ".ti 0", "1.2 The Knob", "", ...prose, "", "a   b"])).toBe(
      `<h2 id="12-the-knob">1.2 The Knob</h2><p>${prose.join(" ")}</p><pre>a   b</pre>`,
    );
  });

  test("a running title is left out", () => {
    expect(html([".de hd", ".tl 'running'", "..", ".wh 0 hd", "text"])).toBe("<p>text</p>");
  });
});

describe("the page", () => {
  const { output } = run(page("text", ".SH MORE", "see https://example.org/."), { device: "html" });

  test("it is valid and needs nothing else", () => {
    const errors = [];
    parse(output, { onParseError: (error) => errors.push(error) });
    expect(errors).toEqual([]);
    expect(output).toContain("<title>FROB(1)</title>");
    expect(output).not.toMatch(/<script|<link|src=|url\(/);
  });

  test("its contents lead to its headings", () => {
    expect(output).toMatch(/<nav.*href="#more".*<\/nav>.*<h2 id="more">/s);
  });
});

describe("text stays text", () => {
  test.each(["javascript:alert(1)", "data:text/html,x", "file:///etc/passwd", "//example.org", "JAVASCRIPT:x"])(
    "%s is shown, and is no link",
    (address) => {
      expect(html(page(`.UR ${address}`, "here", ".UE"))).toBe(`<p>here &lt;${address}&gt;</p>`);
    },
  );

  test("an address cannot leave its attribute", () => {
    const [link] = elementsOf(html(page(`.UR https://a/\\(dqonclick=\\(dqx`, "here", ".UE")));
    expect(link.attributes).toEqual({ href: "https://a/%22onclick=%22x" });
  });

  test("raw HTML is not passed through", () => {
    expect(html([".mso www.tmac", ...page(".HTML <script>", "text", "\\X'html:<b>'")])).toBe("<p>text</p>");
  });

  test.each(["html", "markdown"])("an endless document meets a limit in %s, and keeps its text", (device) => {
    const input = page("first", ".while 1 \\{\\", ".TP", "a", "b", ".\\}");
    const { output, complete, diagnostics } = run(input, { device, limits: { memory: 100_000 } });
    expect([complete, diagnostics.at(-1).rule]).toEqual([false, "limit"]);
    expect(output).toContain("first");
  });
});

import { expect, test } from "vitest";
import { run } from "../support.ts";

const page = (source, device = "html") => run([".LP", ".PS", source, ".PE"], { macros: "ms", device }).output;

test("a picture in HTML is SVG, with its labels as text and as its name", () => {
  const html = page('box "in"; arrow dashed; ellipse "\\fBout\\fP"; arc; spline right then up');
  expect(html).toMatch(/<figure><svg [^>]*role="img" aria-label="Diagram: in; out">/);
  expect(html).toMatch(/<rect [^>]*width="54" height="36">/);
  expect(html).toMatch(/<ellipse [^>]*rx="27" ry="18">/);
  expect(html).toContain('stroke-dasharray="4 3"');
  expect(html).toContain('<tspan font-weight="bold">out</tspan>');
});

test("labels and colours cannot become markup", () => {
  const html = page('box "<b>&\\"" shaded "url(x)" outlined "red\\" onload=\\"x"');
  expect(html).toContain(">&lt;b&gt;&amp;&quot;</text>");
  expect(html).not.toMatch(/<b>|url\(x|onload/);
});

test("a picture in Markdown is a fenced drawing", () => {
  expect(page('box "in"', "markdown")).toMatch(/```\w*\n┌─+┐\n│ +in +│\n└─+┘\n```/);
});

// Any text comes back from HTML and from Markdown as the same text, and as nothing else.
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../support.ts";
import { elementsOf, page, readMarkdown } from "./support.ts";

const pieces = [
  ..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~aZ1é語",
  ..."** __ ~~ $$ ``` <b> </p> <!-- <script> &amp; &#65; ](x) [^1] [a]: ![ 1. --- === :smile: www.a.b a@b.c".split(" "),
  "https://a.b/c_d",
  "javascript:",
  " ",
  " ",
  " ",
];
const texts = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 10 })
  .map((parts) => parts.join("").replace(/ +/g, " ").trim())
  .filter(Boolean);
const fonts = fc.constantFrom("R", "R", "B", "I", "(BI", "(CW");
const phrases = fc.array(fc.tuple(fonts, texts, fc.constantFrom("", " ")), { minLength: 1, maxLength: 3 });

const named = { "\\": "rs", "'": "aq", "`": "ga", '"': "dq", "^": "ha", "~": "ti" };
const typed = (text) => text.replace(/[\\'`"^~]/g, (character) => `\\[${named[character]}]`);

/** For each place: the input around a line of text, and the element that holds it in HTML and in Markdown. */
const places = {
  paragraph: [(line) => [line], "p", "p"],
  heading: [(line) => [".SS", line], "h3", "h3"],
  term: [(line) => [".TP", `x ${line}`], "dt", "li", "x "],
  item: [(line) => [".IP \\(bu", line], "li", "li"],
  listing: [(line) => [".EX", line, ".EE"], "pre", "pre"],
  cell: [(line) => [".TS", "l.", line, ".TE"], "td", "td"],
  link: [(line) => [".UR https://example.org/", line, ".UE"], "a", "a"],
};
const ours = /^(?:header|h[123]|p|a|b|i|em|strong|code|pre|d[ltd]|ul|li|span|div|table|thead|tbody|t[rhd])$/;

test.each(Object.keys(places).flatMap((place) => ["html", "markdown"].map((device) => [place, device])))(
  "the text of a %s comes back from %s",
  (place, device) => {
    const [around, inHtml, inMarkdown, lead = ""] = places[place];
    const property = fc.property(phrases, (parts) => {
      const line = `\\&${parts.map(([font, text, space]) => `\\f${font}${typed(text)}${space}`).join("")}\\fR`;
      const wanted = lead + parts.map(([, text, space]) => text + space).join("");
      const { output } = run(page(...around(line)), { device, fragment: true });
      const elements = elementsOf(device === "html" ? output : readMarkdown(output));
      const holder = elements.findLast(({ name }) => name === (device === "html" ? inHtml : inMarkdown));
      expect(holder?.text.trim(), output).toBe(wanted.trim());
      for (const { name, attributes } of elements) {
        expect(name, output).toMatch(ours);
        expect(attributes.href ?? "#", output).toMatch(/^(?:#|https?:\/\/|mailto:)/);
        for (const key of Object.keys(attributes)) expect(key).toMatch(/^(?:id|class|href|tabindex)$/);
      }
    });
    fc.assert(property, { seed: 1975, numRuns: Number(process.env.RUNS ?? 300) });
  },
);

import { leaks, leaksIn } from "../safety/leaks.js";

/** What JavaScript prints for a value that should not be there. */
const slips = /undefined|NaN|Infinity|\[object |native code/;

/** Runs one case through the library. `fault` says what is wrong, and is the same for cases with one cause. */
export function judge({ render, check, outline }, { text, options, check: alsoCheck, limits }) {
  // The document is also the file `a`, so that it can include itself.
  const settings = { ...options, limits, date: new Date(0), readFile: (name) => (name === "a" ? text : undefined) };
  try {
    const result = render(text, settings);
    const findings = alsoCheck ? check(text, settings) : [];
    if (alsoCheck) outline(text, settings);
    const limited = result.diagnostics.some(({ rule }) => rule === "limit");
    const fault = faultIn(text, options.style, result, findings);
    return { fault: fault ?? (options.device === "html" ? faultInHtml(result.output) : undefined), limited };
  } catch (error) {
    return { fault: `exception: ${error.stack.split("\n", 2).join("")}` };
  }
}

function faultIn(text, style, result, findings) {
  const diagnostics = [...result.diagnostics, ...findings];
  const internal = diagnostics.find(({ message }) => message.includes("internal error"));
  if (internal) return `exception: ${internal.message}`;
  if (leaksIn(result, style).length > 0 || findings.some(({ message }) => leaks(message, "message").length > 0)) {
    return "a control code leaks";
  }
  if (!result.complete && !result.diagnostics.some(({ severity }) => severity === "error"))
    return "an unexplained failure";
  const renumbered = text.includes("lf");
  const lost = diagnostics.find(
    ({ file, line, column }) => !(line >= 1 && column >= 1 && (renumbered || !file.endsWith(".tmac"))),
  );
  if (lost) return `a diagnostic has no place in the document: ${lost.rule}`;
  const slip = slips.exec(result.output)?.[0];
  return slip && !text.includes(slip) ? `the output says ${slip}` : undefined;
}

/** Every tag is whole, and nothing in one runs a script or fetches a file. */
function faultInHtml(output) {
  const tag = /<\/?([a-z][a-z\d]*)((?: [a-zA-Z\d-]+="[^"<>]*")*)\/?>|<(?!!DOCTYPE)/g;
  for (const [, name, attributes] of output.matchAll(tag)) {
    if (name === undefined || /^(?:script|iframe|object|img|link)$/.test(name)) return "text has become a tag";
    const names = attributes.replace(/ href="(?:#|(?:https?|ftp|mailto):)[^"]*"|="[^"]*"/gi, "");
    if (/ (?:on|src|href)/.test(names)) return "text has become an attribute";
  }
  return undefined;
}

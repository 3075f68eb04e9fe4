// Shorthands for tests that format small documents.
import { render } from "../src/index.ts";

const date = new Date("2023-11-14T22:13:20Z");

/** Formats lines of input on a fixed date, without emphasis unless the options ask for it. */
export function run(input, options = {}) {
  return render(`${[input].flat().join("\n")}\n`, { style: "plain", date, ...options });
}

/** The output lines, without the blank ones that end the last page. */
export function lines(input, options) {
  const { output } = run(input, options);
  return output.trim() === "" ? [] : output.replace(/\n+$/, "").split("\n");
}

/** The output as one line of words. */
export function words(input, options) {
  return run(input, options).output.trim().split(/\s+/).join(" ");
}

/** Each diagnostic as "LINE RULE". */
export function faults(input, options) {
  return run(input, options).diagnostics.map(({ line, rule }) => `${line} ${rule}`);
}

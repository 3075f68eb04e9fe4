// Shorthands for tests of the body of an mdoc page.
import { faults, lines } from "../support.ts";

const prologue = [".Dd March 9, 2024", ".Dt BUOY 1", ".Os", ".Sh NAME", ".Nm buoy", ".Nd read", ".Sh DESCRIPTION"];

export function page(input) {
  return [...prologue, ...input];
}

/** The output lines between the DESCRIPTION heading and the footer. */
export function body(input, options) {
  return lines(page(input), options).slice(6, -2);
}

/** The same, as one line of words. */
export function text(input, options) {
  return body(input, options).join(" ").trim().split(/\s+/).join(" ");
}

/** Each diagnostic as "LINE RULE", with lines counted from the start of the body. */
export function bodyFaults(input) {
  return faults(page(input)).map((fault) => fault.replace(/\d+/, (line) => line - prologue.length));
}

// The library. Whatever is exported here is kept working for good.
export type { Diagnostic, Finding } from "./diagnostics/diagnostic.ts";
export { check } from "./library/check.ts";
export type { CheckOptions, RenderOptions } from "./library/options.ts";
export { outline } from "./library/outline.ts";
export { type RenderResult, render } from "./library/render.ts";
export type { Outline } from "./outline/outline.ts";

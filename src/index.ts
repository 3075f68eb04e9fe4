// The library. Whatever is exported here is kept working for good.
export type { Diagnostic } from "./diagnostics/diagnostic.ts";
export type { RenderOptions } from "./library/options.ts";
export { type RenderResult, render } from "./library/render.ts";

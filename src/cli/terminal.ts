// What the terminal, if there is one, can show.
import { fstatSync, statSync } from "node:fs";
import type { Settings } from "../document/settings.ts";
import { widestLine } from "../library/values.ts";

export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  // node:tty takes milliseconds to load, so pipes, files and /dev/null are ruled out without it.
  if (process.platform !== "win32") {
    const stats = fstatSync(descriptor);
    if (!stats.isCharacterDevice() || stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev)
      return false;
  }
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

/** What FORCE_COLOR says, if anything. As in Node, it outranks NO_COLOR, and 0 turns escape sequences off. */
export function forcesEscapes({ FORCE_COLOR }: NodeJS.ProcessEnv): boolean | undefined {
  return FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : undefined;
}

/** Whether a terminal gets escape sequences. */
export function allowsEscapes(env: NodeJS.ProcessEnv): boolean {
  return forcesEscapes(env) ?? (!env.NO_COLOR && env.TERM !== "dumb");
}

/** The Linux console does not know OSC 8. */
function showsLinks(env: NodeJS.ProcessEnv): boolean {
  return env.TERM !== "linux";
}

function columnsIn(text: string | number | undefined): number | undefined {
  const columns = Number(text);
  return Number.isInteger(columns) && columns > 0 ? columns : undefined;
}

/** As with man(1), MANWIDTH and then COLUMNS stand in for the window, and a margin is left: 78 columns of 80. */
function lineLength(columns: number, env: NodeJS.ProcessEnv): number | undefined {
  const window = columnsIn(env.MANWIDTH) ?? columnsIn(env.COLUMNS) ?? columnsIn(columns);
  return window && Math.max(1, Math.min(Math.floor((window * 39) / 40), widestLine));
}

/** The settings for a terminal whose window has so many columns (0 when it does not say). */
export function terminalSettings(
  columns: number,
  env: NodeJS.ProcessEnv,
  asked: Settings["style"] | undefined,
): Pick<Settings, "style" | "links" | "manWidth"> {
  const style = asked ?? (allowsEscapes(env) ? "ansi" : "plain");
  return { style, links: style === "ansi" && showsLinks(env), manWidth: lineLength(columns, env) };
}

/** The settings for a pipe or a file. FORCE_COLOR alone brings no links: it is set for logs, which would show their codes. */
export function pipeSettings(
  env: NodeJS.ProcessEnv,
  asked: Settings["style"] | undefined,
  read: boolean,
): Pick<Settings, "style" | "links"> {
  const style = asked ?? (forcesEscapes(env) ? "ansi" : "overstrike");
  return { style, links: style === "ansi" && (read || asked !== undefined) && showsLinks(env) };
}

/** The eye loses its place in longer lines. */
const longestReadingLine = 100;

/** The line length of `--read` in a window. MANWIDTH is the user's own choice, so it has no maximum. */
export function readingWidth(columns: number, env: NodeJS.ProcessEnv): number | undefined {
  const length = lineLength(columns, env);
  return length && (columnsIn(env.MANWIDTH) ? length : Math.min(length, longestReadingLine));
}

/** These terminals show italics in reverse video or not at all. */
export function showsItalics(env: NodeJS.ProcessEnv): boolean {
  return !/^(?:linux|screen|vt\d)/.test(env.TERM ?? "");
}

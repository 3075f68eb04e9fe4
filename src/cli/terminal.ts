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

export function allowsEscapes(env: NodeJS.ProcessEnv): boolean {
  return !env.NO_COLOR && env.TERM !== "dumb";
}

/** The settings for a terminal whose window has so many columns (0 when it does not say). */
export function terminalSettings(
  columns: number,
  env: NodeJS.ProcessEnv,
  asked: Settings["style"] | undefined,
): Pick<Settings, "style" | "links" | "manWidth"> {
  const style = asked ?? (allowsEscapes(env) ? "ansi" : "plain");
  const window = [env.MANWIDTH, columns, env.COLUMNS].map(Number).find((width) => Number.isInteger(width) && width > 0);
  return {
    style,
    // The Linux console does not know OSC 8.
    links: style === "ansi" && env.TERM !== "linux",
    // The margin that man(1) leaves: 78 columns of 80.
    manWidth: window && Math.max(1, Math.min(Math.floor((window * 39) / 40), widestLine)),
  };
}

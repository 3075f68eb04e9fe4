// The user's pager. Only the environment chooses it; nothing from a document reaches its command line.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, delimiter, isAbsolute, join } from "node:path";
import { realPath } from "./confinement.ts";
import { describe, errorCode } from "./descriptors.ts";

export interface Pager {
  /** For the shell. */
  readonly command: string;
  /** The most that it can show. */
  readonly shows: "links" | "ansi" | "overstrike";
}

const windows = process.platform === "win32";
/** The first less that passes OSC 8 through. */
const lessWithLinks = 566;
/** A pager that is interrupted, or that less -K leaves, has not failed. */
const quitStatuses = [0, 2, 130, 131, 141];

/** As with man(1), an empty MANPAGER or PAGER asks for none. */
export function choosePager(env: NodeJS.ProcessEnv): Pager | undefined {
  const command = (env.MANPAGER ?? env.PAGER ?? (env.TERM !== "dumb" && locate("less", env) ? "less" : "")).trim();
  if (command === "" || command === "cat") return undefined;
  // Pagers that are set up for man(1)'s overstrikes would show escape sequences as text.
  if (/(?:^|[\s/'"|])(?:col|ul|n?vim?|view)(?:$|[\s'"|])/.test(command)) return { command, shows: "overstrike" };
  const path = locate(command.split(/\s/)[0], env);
  const program = basename((path && realPath(path)) ?? "", ".exe");
  // util-linux's more counts an escape sequence as text, and breaks the line early.
  if (program === "more" || program === "most") return { command, shows: "overstrike" };
  const plain = program === "busybox" || (program === "less" && isOldLess(path as string));
  return { command, shows: plain ? "ansi" : "links" };
}

function locate(program: string, env: NodeJS.ProcessEnv): string | undefined {
  const folders = (env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const name = windows && !program.includes(".") ? `${program}.exe` : program;
  return (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function isOldLess(path: string): boolean {
  const { stdout } = spawnSync(path, ["--version"], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
    timeout: 2000,
  });
  return Number(/^less (\d+)/.exec(stdout ?? "")?.[1]) < lessWithLinks;
}

/** Shows the text and waits until the reader leaves. Returns what went wrong, if the pager could not show it. */
export function page({ command }: Pager, text: Uint8Array, title: string, env: NodeJS.ProcessEnv): string | undefined {
  // The keyboard's signals are the pager's to act on. Whoever left before it would leave the terminal in its hands.
  const wait = (): void => {};
  for (const signal of windows ? ["SIGINT"] : ["SIGINT", "SIGQUIT"]) process.on(signal, wait);
  const { status, error } = spawnSync(windows ? command : `trap : INT QUIT; ${command}`, {
    shell: true,
    input: text,
    stdio: ["pipe", "inherit", "inherit"],
    env: {
      ...env,
      LESS: `${lessOptions(title)} ${env.LESS ?? ""}`.trim(),
      LESSCHARSET: env.LESSCHARSET ?? charset(text),
    },
  });
  if (error && !["EPIPE", "EOF", "ECONNRESET", "ENOTCONN"].includes(errorCode(error) ?? "")) return describe(error);
  return status === null || quitStatuses.includes(status) ? undefined : `it ended with status ${status}`;
}

/** Styles pass through, searches ignore case, and Ctrl-C quits. The user's own options follow, and so outrank these. */
function lessOptions(title: string): string {
  const name = title.replace(/[^\p{L}\p{N} ()+,./:=@_-]/gu, "_").replace(/[.:]/g, "\\$&");
  return `-RiK -Ps${name} ?ltline %lt?L/%L.?e (END):?pB %pB\\%... (h for help, q to quit)$`;
}

/** Where the locale is not set up, less would show each byte of a UTF-8 character. */
function charset(text: Uint8Array): string | undefined {
  return (require("node:buffer") as typeof import("node:buffer")).isUtf8(text) ? "utf-8" : undefined;
}

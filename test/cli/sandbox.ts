// Runs the built command in a directory of its own.
import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../../", import.meta.url));
export const bin = join(root, "bin", "tsroff.js");
export const windows = process.platform === "win32";

export interface RunOptions {
  input?: string | Uint8Array;
  env?: NodeJS.ProcessEnv;
  /** Relative to the sandbox. */
  cwd?: string;
  bin?: string;
}

export class Sandbox {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "tsroff-test-")));
  readonly env = {
    PATH: process.env.PATH,
    XDG_CACHE_HOME: process.env.XDG_CACHE_HOME,
    SOURCE_DATE_EPOCH: "1700000000",
  };

  constructor(files: Record<string, string | Uint8Array> = {}) {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  /** Every file under a directory. */
  list(folder: string): string[] {
    return readdirSync(this.path(folder), { recursive: true, encoding: "utf8" })
      .filter((name) => statSync(this.path(join(folder, name))).isFile())
      .map((name) => name.replaceAll("\\", "/"))
      .sort();
  }

  /** `text` is the output without its blank ends. */
  run(args: string | string[], options: RunOptions = {}) {
    const words = typeof args === "string" ? args.split(" ").filter(Boolean) : args;
    const { status, stdout, stderr } = spawnSync(process.execPath, [options.bin ?? bin, ...words], {
      cwd: this.path(options.cwd ?? "."),
      env: { ...this.env, ...options.env },
      input: options.input ?? "",
      timeout: 60_000,
      maxBuffer: 2 ** 27,
    });
    return { status, bytes: stdout, stdout: String(stdout), text: String(stdout).trim(), stderr: String(stderr) };
  }
}

/** Runs the command on standard input. */
export function tsroff(args: string | string[], input: string | Uint8Array = "", env?: NodeJS.ProcessEnv) {
  return new Sandbox().run(args, { input, env });
}

export function manualPage(name: string, body = ""): string {
  return `.TH ${name.toUpperCase()} 1 2020-01-01\n.SH NAME\n${name} \\- turn a knob\n.SH DESCRIPTION\nIt turns.\n${body}`;
}

import type { Arguments } from "../language/arguments.ts";
import type { Request, Requests, View } from "../language/formatter.ts";
import type { UnsafeHost } from "../language/host.ts";

type Parts = View<"args" | "faults" | "host" | "input" | "names" | "registers" | "setup" | "streams">;

/** A request that only `-U` allows; `because` says what it does. */
function unsafe(because: string, run: (system: UnsafeHost, roff: Parts, args: Arguments) => void): Request<Parts> {
  return (roff, args) => {
    const { host, faults } = roff;
    if (host.unsafe) run(host.unsafe, roff, args);
    else {
      faults.refused(`.${args.request}`, because);
      args.skip();
    }
  };
}

/** Asks the system for something, and reports its failure. */
function attempt<Result>({ faults, args }: Parts, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    faults.fail("unreadable-file", `.${args.request} failed: ${(error as Error).message}`);
    return undefined;
  }
}

function openStream(append: boolean): Request<Parts> {
  return unsafe("writes a file", (system, roff, args) => {
    const [name, path] = [args.name(), args.word()];
    if (!name || !path) return;
    roff.streams.get(name)?.close();
    roff.streams.delete(name);
    const stream = attempt(roff, () => system.create(path, append));
    if (stream) roff.streams.set(name, stream);
  });
}

function writing(text: (roff: Parts, args: Arguments) => string): Request<Parts> {
  return unsafe("writes a file", (_, roff, args) => {
    const name = args.name() ?? "";
    const stream = roff.streams.get(name);
    const written = text(roff, args);
    if (stream) attempt(roff, () => stream.write(written));
    else roff.faults.report("bad-argument", `no stream named ${name} is open; open it with .open`, name);
  });
}

/** Running commands and writing files. */
export const system: Requests<Parts> = {
  sy: unsafe("runs a command", (system, roff, args) => {
    const command = args.message();
    roff.registers.set("systat", attempt(roff, () => system.run(command)) ?? -1);
  }),

  /** `.pi command`: pipe the output through a command. */
  pi: unsafe("runs a command", (system, roff, args) => {
    const command = args.message();
    attempt(roff, () => system.pipe(command));
  }),

  /** `.pso command`: read a command's output as input. */
  pso: unsafe("runs a command", (system, roff, args) => {
    const command = args.message();
    const file = attempt(roff, () => system.capture(command));
    if (file) roff.input.pushFile(roff.setup.open(file, "user"));
  }),

  open: openStream(false),
  opena: openStream(true),
  write: writing((_, args) => `${args.message(true)}\n`),
  writec: writing((_, args) => args.message(true)),
  writem: writing(({ names }, args) => names.macro(args.name() ?? "")?.text.replaceAll("\0", "") ?? ""),

  close({ streams }, args) {
    const name = args.name() ?? "";
    streams.get(name)?.close();
    streams.delete(name);
  },
};

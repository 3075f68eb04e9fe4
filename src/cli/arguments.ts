// What each option of the command means.
import type { Limits } from "../diagnostics/limits.ts";
import type { Settings } from "../document/settings.ts";
import { localNow } from "../library/clock.ts";
import * as values from "../library/values.ts";
import { OptionError } from "../library/values.ts";
import { type Checking, checkOptions, requireSense } from "./check-options.ts";
import { readDriverFlags } from "./driver-flags.ts";
import { readOptions } from "./getopt.ts";
import { devicesInstead, groffDevices, groffOnly } from "./groff-only.ts";
import type { Profile } from "./tuning.ts";
import { rulesNamed, rulesShownByDefault } from "./warnings.ts";

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** Plain data, so that it can be sent to a worker. */
export interface Command {
  mode: "format" | "out-dir" | "check" | "outline" | "help" | "version";
  files: string[];
  settings: Mutable<Omit<Settings, "style" | "findLanguage">>;
  /** Undefined leaves the choice to where the output goes. */
  style?: Settings["style"];
  /** The style is the command line's choice. */
  styleAsked?: boolean;
  /** False after `--no-pager`. */
  paging: boolean;
  encoding?: string;
  /** `-D`: for a file that neither names its encoding nor is UTF-8. */
  fallbackEncoding?: string;
  macroFolders: string[];
  includeFolders: string[];
  bibliographies: string[];
  /** The one that `REFER` names. */
  usualBibliography?: string;
  unsafe: boolean;
  /** `-i`. */
  inputAfterFiles: boolean;
  /** `-q`. */
  quiet: boolean;
  /** `-E`. */
  silent?: boolean;
  /** The words given to groff's terminal driver with `-P`. */
  driverFlags: string[];
  /** The rules whose diagnostics are shown while formatting. */
  shown: Set<string>;
  /** Those that `-w` has named: they are shown even where they cost the reader nothing. */
  asked: Set<string>;
  ignored: Set<string>;
  outDir: string;
  checking: Checking;
  jobs?: number;
  /** How V8 has been tuned for a batch. */
  profile?: Profile;
}

interface Option {
  /** What the option's argument is, for an option that takes one. */
  readonly takes?: string;
  apply(command: Command, value: string, option: string): void;
}

const accepted: Option = { apply() {} };
const help: Option = { apply: (command) => Object.assign(command, { mode: "help" }) };
const version: Option = { apply: (command) => Object.assign(command, { mode: "version" }) };

/** Every option, by its letter or its long name. */
export const options: Readonly<Record<string, Option>> = {
  m: {
    takes: "a macro package",
    apply({ settings }, name) {
      // tty-char's substitutes for missing characters are always on.
      if (name !== "tty-char") settings.macros = [...new Set([...settings.macros, values.packageName(name)])];
    },
  },
  M: { takes: "a directory", apply: (command, folder) => command.macroFolders.push(folder) },
  I: { takes: "a directory", apply: (command, folder) => command.includeFolders.push(folder) },
  T: {
    takes: "a device",
    apply({ settings }, device, option) {
      if (groffDevices.test(device)) throw new OptionError(`${option} ${device}: ${devicesInstead}`);
      Object.assign(settings, values.deviceSettings(values.oneOf(option, device, values.devices)));
    },
  },
  K: {
    takes: "an encoding",
    apply(command, name, option) {
      command.encoding = values.encodingName(option, name);
    },
  },
  D: {
    takes: "an encoding",
    apply(command, name, option) {
      command.fallbackEncoding = values.encodingName(option, name);
    },
  },
  r: {
    takes: "NAME=NUMBER",
    apply({ settings }, text, option) {
      const [name, value] = assignment(option, text);
      if (!/^[-+(|.\d\\]/.test(value))
        throw new OptionError(`${option} takes NAME=NUMBER, as in -rLL=100n, not "${text}"`);
      settings.registers = [...(settings.registers ?? []), [name, value]];
    },
  },
  d: {
    takes: "NAME=TEXT",
    apply({ settings }, text, option) {
      settings.strings = [...(settings.strings ?? []), assignment(option, text)];
    },
  },
  n: {
    takes: "a page number",
    apply({ settings }, text, option) {
      settings.firstPage = values.pageNumber(option, numeric(text));
    },
  },
  o: {
    takes: "a list of pages",
    apply({ settings }, list, option) {
      settings.pages = [...(settings.pages ?? []), ...values.pageRanges(option, list)];
    },
  },
  i: { apply: (command) => Object.assign(command, { inputAfterFiles: true }) },
  q: { apply: (command) => Object.assign(command, { quiet: true }) },
  z: { apply: ({ settings }) => Object.assign(settings, { discard: true }) },
  C: { apply: ({ settings }) => Object.assign(settings, { compatible: true }) },
  U: { apply: (command) => Object.assign(command, { unsafe: true }) },
  w: {
    takes: "a kind of warning, such as all",
    apply({ shown, asked }, name, option) {
      for (const rule of rulesNamed(option, name)) shown.add(rule);
      for (const rule of name === "all" || name === "w" ? shown : rulesNamed(option, name)) asked.add(rule);
    },
  },
  W: {
    takes: "a kind of warning, such as all",
    apply({ shown }, name, option) {
      for (const rule of rulesNamed(option, name)) shown.delete(rule);
    },
  },
  E: { apply: (command) => Object.assign(command, { silent: true }) },
  P: { takes: "flags such as -c", apply: (command, flags) => command.driverFlags.push(flags) },
  f: { ...accepted, takes: "a font family" },
  F: { ...accepted, takes: "a directory" },
  b: accepted,
  N: accepted,
  c: accepted,
  e: accepted,
  k: accepted,
  p: accepted,
  R: accepted,
  s: accepted,
  S: accepted,
  t: accepted,
  style: {
    takes: "overstrike, ansi or plain",
    apply(command, style, option) {
      command.style = values.oneOf(option, style, values.styles);
    },
  },
  width: {
    takes: "a number of columns",
    apply({ settings }, text, option) {
      settings.width = values.integer(option, numeric(text), 1, values.widestLine);
    },
  },
  bibliography: { takes: "a file", apply: (command, file) => command.bibliographies.push(file) },
  continuous: { apply: ({ settings }) => Object.assign(settings, { continuous: true }) },
  read: { apply: ({ settings }) => Object.assign(settings, { read: true }) },
  "no-pager": { apply: (command) => Object.assign(command, { paging: false }) },
  fragment: { apply: ({ settings }) => Object.assign(settings, { fragment: true }) },
  equations: {
    takes: "stacked or line",
    apply({ settings }, form, option) {
      settings.equations = values.oneOf(option, form, values.equationForms);
    },
  },
  limit: {
    takes: "NAME=N",
    apply({ settings }, text, option) {
      const [name, amount = ""] = text.split(/=(.*)/s);
      const limits: Partial<Limits> = { ...settings.limits };
      limits[values.limitName(option, name)] = values.integer(`${option} ${name}=N`, numeric(amount), 1);
      settings.limits = limits;
    },
  },
  "out-dir": {
    takes: "a directory",
    apply(command, folder) {
      setMode(command, "out-dir");
      command.outDir = folder;
    },
  },
  jobs: {
    takes: "a number of threads",
    apply(command, text, option) {
      command.jobs = values.integer(option, numeric(text), 1, 256);
    },
  },
  check: { apply: (command) => setMode(command, "check") },
  ...checkOptions,
  ignore: {
    takes: "a rule",
    apply({ ignored }, names, option) {
      for (const name of names.split(",")) ignored.add(values.ruleName(option, name));
    },
  },
  outline: { apply: (command) => setMode(command, "outline") },
  h: help,
  help,
  v: version,
  version,
};

/** Throws an OptionError for wrong usage. */
export function parseArguments(args: string[], env: NodeJS.ProcessEnv): Command {
  const command: Command = {
    mode: "format",
    files: [],
    settings: { macros: [], device: "utf8", date: documentDate(env.SOURCE_DATE_EPOCH) },
    macroFolders: [],
    includeFolders: [],
    bibliographies: [],
    usualBibliography: env.REFER || undefined,
    unsafe: false,
    inputAfterFiles: false,
    quiet: false,
    paging: true,
    driverFlags: [],
    shown: rulesShownByDefault(),
    asked: new Set(),
    ignored: new Set(),
    outDir: "",
    checking: {},
  };
  for (const { option, spelling, value } of readOptions(args, options, command.files, groffOnly)) {
    option.apply(command, value, spelling);
    if (command.mode === "help" || command.mode === "version") return command;
  }
  return completed(command);
}

function completed(command: Command): Command {
  requireSense(command.checking, command.mode === "check");
  if (command.settings.fragment && !command.settings.markup) throw new OptionError("--fragment goes with -T html");
  if (command.files.length === 0 || (command.inputAfterFiles && !command.files.includes("-"))) command.files.push("-");
  if (command.mode === "out-dir" && command.files.includes("-")) {
    throw new OptionError("--out-dir needs files, since standard input has no name to write to");
  }
  if (command.silent) command.shown.clear();
  for (const rule of command.ignored) command.shown.delete(rule);
  for (const rule of command.asked) if (!command.shown.has(rule)) command.asked.delete(rule);
  if (command.driverFlags.length > 0) {
    const { style, driver } = readDriverFlags(command.driverFlags);
    command.style ??= style;
    command.settings.driver = driver;
  }
  command.styleAsked = command.style !== undefined;
  return command;
}

function setMode(command: Command, mode: Command["mode"]): void {
  if (command.mode !== "format" && command.mode !== mode) {
    throw new OptionError(`--${command.mode} and --${mode} cannot be used together`);
  }
  command.mode = mode;
}

/** `NAME=VALUE`, or as in nroff a name of one character with the value straight after it. */
function assignment(option: string, text: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals === 0) throw new OptionError(`${option} needs a name before the = in "${text}"`);
  return equals < 0 ? [text[0], text.slice(1)] : [text.slice(0, equals), text.slice(equals + 1)];
}

/** Text that is no number is returned as it is, for the message. */
function numeric(text: string): number | string {
  return /^[-+]?\d+(e\d+)?$/.test(text) ? Number(text) : text;
}

function documentDate(epoch: string | undefined): Date {
  return epoch ? new Date(1000 * values.integer("SOURCE_DATE_EPOCH", numeric(epoch), 0, 253_402_300_799)) : localNow();
}

// The habits of --read: the window's width, manual pages by name, and a pager. They are a bundle of their own.
import { basename } from "node:path";
import { isLocale } from "../document/locales.ts";
import { findEncoding } from "../input/decode-encodings.ts";
import type { Command } from "./arguments.ts";
import { complaint } from "./descriptors.ts";
import type { Streams } from "./format.ts";
import type { Page } from "./manual.ts";
import { resolveArguments, type Wanted } from "./page-names.ts";
import { choosePager, type Pager, page } from "./pager.ts";
import { Status } from "./status.ts";
import { isTerminal, readingWidth, showsItalics } from "./terminal.ts";

/** Formats the command's files as one document, and returns the exit status. */
type Format = (command: Command, streams: Streams) => number;

/** `onTerminal` says that `streams.output` is one. Returns the exit status. */
export function read(command: Command, onTerminal: boolean, streams: Streams, format: Format): number {
  const { env } = process;
  if (!command.settings.markup) fitWindow(command, onTerminal, env);
  const pager = onTerminal && command.paging && !command.settings.markup ? choosePager(env) : undefined;
  const wanted = resolveArguments(command.files, env);
  if (!pager) return formatAll(wanted, command, streams, format);

  // The messages wait, or the pager would hide them.
  const chunks: Buffer[] = [];
  let messages = "";
  const held: Streams = {
    output: (bytes) => chunks.push(Buffer.from(bytes)),
    error(text) {
      messages += text;
    },
  };
  try {
    const status = formatAll(wanted, suited(command, pager, env), held, format);
    const text = Buffer.concat(chunks);
    const problem = text.length > 0 ? page(pager, text, wanted.flatMap(title).join(", "), env) : undefined;
    if (problem) {
      streams.output(text);
      messages += complaint(`cannot page with ${pager.command}: ${problem}; set MANPAGER, or use --no-pager`);
    }
    return status;
  } finally {
    streams.error(messages);
  }
}

function fitWindow({ settings }: Command, onTerminal: boolean, env: NodeJS.ProcessEnv): void {
  // In a pipe to a pager, standard error still knows the window.
  const columns = onTerminal ? process.stdout.columns : isTerminal(2) ? process.stderr.columns : 0;
  settings.width ??= readingWidth(columns, env);
  if (!showsItalics(env)) settings.driver = { ...settings.driver, italics: settings.driver?.italics ?? "underline" };
}

/** Files are one document, as without --read; a page that is named is a document of its own. */
function formatAll(wanted: readonly Wanted[], command: Command, streams: Streams, format: Format): number {
  if (wanted.every((each) => "file" in each)) return format(command, streams);
  let status: number = Status.done;
  let first = true;
  for (const each of wanted) {
    if ("missing" in each) {
      streams.error(complaint(each.missing));
      status = Status.trouble;
      continue;
    }
    if (!first && !command.settings.discard) streams.output(Buffer.from("\n"));
    first = false;
    const own = "file" in each ? { ...command, files: [each.file] } : forPage(command, each.page);
    status = Math.max(status, format(own, streams));
  }
  return status;
}

/** The directory of a translation tells its language, and sometimes its encoding: ru.KOI8-R. */
function forPage(command: Command, { path, language }: Page): Command {
  const { settings } = command;
  const macros = settings.macros.every(isLocale) ? [...settings.macros, "mandoc"] : settings.macros;
  const [, tag = "", charset] = /^([a-z]+)[^.]*(?:\.([\w-]+))?/.exec(language) ?? [];
  return {
    ...command,
    files: [path],
    fallbackEncoding: command.fallbackEncoding ?? (charset && findEncoding(charset)),
    settings: { ...settings, macros: [...(isLocale(tag) ? [tag] : []), ...macros] },
  };
}

/** Leaves out what the pager cannot show, unless the style was asked for. GROFF_NO_SGR is how users say so to man(1). */
function suited(command: Command, { shows }: Pager, env: NodeJS.ProcessEnv): Command {
  const most = env.GROFF_NO_SGR ? "overstrike" : shows;
  if (command.style !== "ansi" || command.styleAsked || most === "links") return command;
  return { ...command, style: most, settings: { ...command.settings, links: false } };
}

function title(wanted: Wanted): string[] {
  if ("page" in wanted) return [`${wanted.page.name}(${wanted.page.section})`];
  return "file" in wanted && wanted.file !== "-" ? [basename(wanted.file)] : [];
}

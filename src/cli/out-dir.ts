// `--out-dir`: each file becomes a file of its own, whole or not at all.
import { mkdirSync } from "node:fs";
import { join, normalize, parse, resolve, sep } from "node:path";
import { packedEndings } from "../input/decode-compression.ts";
import { OptionError } from "../library/values.ts";
import type { Command } from "./arguments.ts";
import { type Outcome, Pool, type Task } from "./batch.ts";
import { complaint, describe, errorCode, OutputError, writeError } from "./descriptors.ts";
import { formatFiles } from "./format.ts";
import { AtomicFile, Folders } from "./output-files.ts";
import { indexOf, Site, type SiteCommand, type SitePage, surveyTask } from "./site.ts";
import { Status } from "./status.ts";
import { isFolder, Walk } from "./walk.ts";

/** The path as given, relative to the output directory. As in tar, a leading / or ../ is dropped. */
function outputPath(name: string, { settings: { markup } }: Command): string {
  const path = normalize(name);
  const parts = path.slice(parse(path).root.length).split(sep);
  const relative = parts.filter((part) => part !== "..").join(sep);
  if (!markup) return `${relative}.txt`;
  const packed = packedEndings.find((ending) => relative.endsWith(ending)) ?? "";
  return `${relative.slice(0, relative.length - packed.length)}.${markup === "html" ? "html" : "md"}`;
}

export async function formatToFolder(command: Command): Promise<number> {
  try {
    mkdirSync(command.outDir, { recursive: true });
  } catch (error) {
    throw new OptionError(
      `--out-dir ${command.outDir}: ${errorCode(error) === "EEXIST" ? "not a directory" : describe(error)}`,
    );
  }
  const walk = command.files.some(isFolder) ? new Walk(command, { excludes: () => false }) : undefined;
  for (const folder of walk?.barren ?? []) writeError(complaint(`${folder}: no roff files were found here`));
  command.files = walk?.documents ?? command.files;
  const pool = new Pool(command);
  const index = command.settings.markup && outputPath("index", command);
  let status: number = walk && (!walk.complete || walk.barren.length > 0) ? Status.trouble : Status.done;
  const sources = new Map<string, string>();
  for (const name of command.files) {
    const path = outputPath(name, command);
    const earlier = path === index ? "the site's index" : sources.get(path);
    if (earlier === undefined) sources.set(path, name);
    else if (resolve(earlier) !== resolve(name)) {
      writeError(
        complaint(`${name}: not formatted, since ${earlier} is also written to ${join(command.outDir, path)}`),
      );
      status = Status.trouble;
    }
  }
  const batch: SiteCommand = { ...command, files: [...sources.values()] };
  const pages: SitePage[] = [];
  if (index) {
    const survey: SiteCommand = { ...batch, paths: new Map([...sources].map(([path, name]) => [name, path])) };
    await pool.run(survey, surveyTask, (page) => pages.push(page), "surveyed");
    batch.pages = pages;
  }
  const written = new Set<string>();
  status = Math.max(status, await pool.run(batch, outDirTask, (path) => written.add(path)));
  if (!index || written.size === 0) return status;

  const listed = pages.filter(({ path }) => written.has(path));
  const outcome = write(index, new Folders(command.outDir), command, (file) => {
    file.write(Buffer.from(indexOf(listed, command.settings)));
    return Status.done;
  });
  if (outcome.errors) writeError(outcome.errors);
  return Math.max(status, outcome.status);
}

/** The value is the path of a page that has been written to a site. */
export const outDirTask: Task<string> = (command: SiteCommand) => {
  const folders = new Folders(command.outDir);
  const site = command.pages && new Site(command.pages, outputPath("index", command));
  return (name) => {
    const path = outputPath(name, command);
    const outcome = write(path, folders, command, (file, error) => {
      const streams = { output: (bytes: Uint8Array) => file.write(bytes), error };
      const status = formatFiles([name], command, streams, undefined, site?.seenFrom(path));
      if (status === Status.failed) {
        error(complaint(`${name}: not formatted whole, so ${join(command.outDir, path)} is not written`));
      }
      return status;
    });
    return site && outcome.status === Status.done ? { ...outcome, value: path } : outcome;
  };
};

/** Keeps the file only if `fill` returns the status of success. */
function write(
  path: string,
  folders: Folders,
  command: Command,
  fill: (file: AtomicFile, error: (text: string) => void) => number,
): Outcome<never> {
  const file = new AtomicFile(() => folders.place(path));
  let errors = "";
  try {
    const status = fill(file, (text) => {
      errors += text;
    });
    if (status === Status.done && !command.settings.discard) file.commit();
    return { status, errors };
  } catch (failure) {
    if (!(failure instanceof OutputError)) throw failure;
    errors += complaint(`cannot write ${join(command.outDir, path)}: ${failure.message}`);
    return { status: Status.trouble, errors };
  } finally {
    file.discard();
  }
}

// The modes in which each file is a document of its own. They are a bundle of their own.
import type { Command } from "./arguments.ts";
import { type Post, serve, type Task } from "./batch.ts";
import { checkFiles } from "./check.ts";
import { checkTask } from "./check-task.ts";
import { formatToFolder, outDirTask } from "./out-dir.ts";
import { outlineFiles, outlineTask } from "./outline.ts";
import { type SiteCommand, surveyTask } from "./site.ts";
import { explain } from "./status.ts";

/** Returns the exit status. */
export async function runMany(command: Command): Promise<number> {
  try {
    if (command.mode === "out-dir") return await formatToFolder(command);
    return await (command.mode === "check" ? checkFiles(command) : outlineFiles(command));
  } catch (error) {
    return explain(error);
  }
}

/** Runs in a worker thread. */
export function work(post: Post): void {
  serve(post, taskFor);
}

function taskFor({ mode, paths }: SiteCommand): Task<unknown> {
  if (mode === "out-dir") return paths ? surveyTask : outDirTask;
  return mode === "check" ? checkTask : outlineTask;
}

// Tells the files among the arguments of --read from the names of manual pages.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { Manual, type Page } from "./manual.ts";

/** What one argument, or a few together, stand for. */
export type Wanted = { readonly file: string } | { readonly page: Page } | { readonly missing: string };

export function resolveArguments(words: readonly string[], env: NodeJS.ProcessEnv): Wanted[] {
  const kinds = words.map(kindOf);
  if (kinds.every((kind) => kind === "file")) return words.map((file) => ({ file }));
  const manual = new Manual(env);
  const wanted: Wanted[] = [];
  /** As with man(1), a section holds for all the names after it. */
  let section: string | undefined;
  for (let at = 0; at < words.length; at++) {
    const [word, next] = words.slice(at);
    // `1 ls` means the page, even beside a file called ls.
    if (kinds[at] === "file" && (section === undefined || isPath(word) || !manual.find(word, section))) {
      wanted.push({ file: word });
    } else if (next !== undefined && isSection(word, next, manual)) section = word;
    else {
      // `git commit` is git-commit.
      const joined =
        next !== undefined && kinds[at + 1] !== "file" ? manual.find(`${word}-${next}`, section) : undefined;
      const page = joined ?? manual.find(word, section);
      if (joined) at++;
      if (page) wanted.push({ page });
      else wanted.push(kinds[at] === "program" ? { file: word } : { missing: notFound(word, section, manual) });
    }
  }
  return wanted;
}

/** 7z is a page, and 3p a section. */
function isSection(word: string, next: string, manual: Manual): boolean {
  if (/^\d$/.test(word)) return true;
  return /^(?:\d[a-z]+|[ln])$/i.test(word) && (manual.find(next, word) !== undefined || !manual.find(word));
}

function isPath(word: string): boolean {
  return word === "-" || word.includes("/") || (process.platform === "win32" && word.includes("\\"));
}

/** A directory or a program in the working directory does not hide the page of its name. */
function kindOf(word: string): "file" | "program" | "name" {
  if (isPath(word)) return "file";
  try {
    const stats = statSync(word);
    if (stats.isDirectory()) return "name";
    return stats.isFile() && stats.mode & 0o111 && isProgram(word) ? "program" : "file";
  } catch {
    return "name";
  }
}

function isProgram(path: string): boolean {
  const start = Buffer.alloc(4);
  const descriptor = openSync(path, "r");
  readSync(descriptor, start);
  closeSync(descriptor);
  return ["#!", "\x7fELF", "\xcf\xfa\xed\xfe"].some((mark) => start.toString("latin1").startsWith(mark));
}

function notFound(word: string, section: string | undefined, manual: Manual): string {
  const near = manual.near(word).map((page) => `${page.name}(${page.section})`);
  const last = near.pop();
  const hint = last ? `; did you mean ${near.length > 0 ? `${near.join(", ")} or ` : ""}${last}?` : "";
  return `${word}: no such ${section ? `manual page in section ${section}` : "file or manual page"}${hint}`;
}

// `npm run bench`: tsroff's time and memory beside those of its peers, both sides run in turn.
import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { findPages } from "../../scripts/paths.js";
import { groups } from "./rows.js";
import { Bench, printRow, Unavailable } from "./table.js";

const systemPages = "/usr/share/man/man1";

const usage = `Usage: npm run bench -- [--only NAMES] [--rounds N] [--pages DIR] [DIR ...]
  DIR           manual pages for the batches (default: up to 900 from ${systemPages})
  --pages DIR   where ls.1, bash.1 and tmux.1 are (default: the DIRs, then ${systemPages})
  --rounds N    timed runs of each side, and ten times as many for single pages (default 3; 1 is a quick run)
  --only NAMES  some of these groups and rows, with commas between them:
${Object.entries(groups)
  .map(([group, rows]) => `    ${group}: ${Object.keys(rows).join(" ")}`)
  .join("\n")}`;

function refuse(message) {
  console.error(`${message}\n${usage}`);
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" };
  try {
    return parseArgs({
      options: { only: text, rounds: text, pages: text, help: { type: "boolean" } },
      allowPositionals: true,
    });
  } catch (error) {
    return refuse(error.message);
  }
}

/** npm runs a script in the package's root; paths are meant from where the user is. */
function pagesIn(folder) {
  const path = resolve(process.env.INIT_CWD ?? ".", folder);
  return existsSync(path) ? findPages(path) : refuse(`${folder}: no such directory`);
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(usage);
  process.exit(0);
}
const rounds = Number(values.rounds ?? 3);
if (!Number.isInteger(rounds) || rounds < 1) refuse(`--rounds cannot be ${values.rounds}`);
const rows = Object.entries(groups).flatMap(([group, each]) =>
  Object.entries(each).map(([name, run]) => ({ group, name, run })),
);
const chosen = (values.only?.split(",") ?? Object.keys(groups)).flatMap((word) => {
  const named = rows.filter(({ group, name }) => word === group || word === name);
  return named.length > 0 ? named : refuse(`--only: there is no row or group ${word}`);
});

const given = positionals.flatMap(pagesIn);
const installed = existsSync(systemPages) ? findPages(systemPages) : [];
const batchPages = positionals.length > 0 ? given : installed.slice(0, 900);
const singlePages = values.pages ? pagesIn(values.pages) : [...given, ...installed];

console.log(`Node ${process.version}, ${availableParallelism()} x ${cpus()[0]?.model}; medians of wall time`);
printRow("work", "tsroff", "against", "", "ratio");
const bench = new Bench({ rounds, batchPages, singlePages });
try {
  for (const { name, run } of chosen) {
    try {
      run(bench);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      console.log(`${name}: not run, since ${error.message}`);
    }
  }
} finally {
  bench.close();
}
if (bench.failed) process.exitCode = 1;

// `npm run bench`: tsroff's wall time as a ratio of its peers', both sides run in turn.
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import { command, findPages } from "../../scripts/paths.js";
import { documents } from "./documents.js";
import { isInstalled, peakMemory, race } from "./measure.js";

const usage = `Usage: npm run bench -- [--only PARTS] [--rounds N] [--pages DIR] [DIR ...]
  DIR           manual pages for the batch (default: /usr/share/man/man1, up to 900 pages)
  --pages DIR   where ls.1, bash.1 and tmux.1 are (default: the DIRs, then /usr/share/man/man1)
  --only PARTS  some of batch,check,paper,start,page,scale
  --rounds N    timed runs of each side (default 3; ten times as many for single pages)`;

const systemPages = "/usr/share/man/man1";
const tsroff = [process.execPath, command];
const paperSize = 8_500_000;

const parts = {
  batch() {
    const files = batchPages();
    if (files.length === 0) return skip("batch", "no manual pages were found");
    const out = join(scratch, "out");
    const ours = [...tsroff, "-mandoc", "--out-dir", out, ...files];
    const prepare = () => rmSync(out, { recursive: true, force: true });
    compare(`${files.length} pages, --out-dir`, ours, "mandoc", ["mandoc", "-Tutf8", ...files], { target: 1, prepare });
  },

  check() {
    const files = batchPages();
    if (files.length === 0) return skip("check", "no manual pages were found");
    // Findings are no failure of the run, so their status is put aside.
    const forgiving = (...run) => ["sh", "-c", '"$@"; [ $? -le "$0" ]', ...run, ...files];
    const [ours, peer] = [forgiving("1", ...tsroff, "--check"), forgiving("4", "mandoc", "-Tlint")];
    if (missing.includes("mandoc")) return skip("check", "mandoc is not installed");
    compare(`${files.length} pages, --check`, ours, "mandoc", peer, { target: 1.2 });
  },

  paper() {
    const paper = documents.paper(join(scratch, "paper.ms"), paperSize);
    const ours = [...tsroff, "-ms", paper];
    compare("8.5 MB ms paper", ours, "groff", ["groff", "-ms", "-Tutf8", paper], { target: 0.8 });
    const peak = peakMemory(ours, scratch);
    row("  peak memory", `${peak.toFixed(0)} MB`, "", "", "", verdict(peak, 200));
  },

  start() {
    const page = findPage("ls.1");
    if (page)
      compare("ls.1", [...tsroff, "-man", page], "node -e 0", [process.execPath, "-e", "0"], {
        target: 1.6,
        short: true,
      });
  },

  page() {
    for (const name of ["bash.1", "tmux.1"]) {
      const page = findPage(name);
      if (page) compare(name, [...tsroff, "-mandoc", page], "man -l", ["man", "-l", page], { target: 1, short: true });
    }
  },

  scale() {
    for (const [kind, size] of [
      ["paper", paperSize],
      ["table", 5000],
      ["pages", 5000],
    ]) {
      const [large, small] = [10, 1].map((times) => [
        ...tsroff,
        "-ms",
        documents[kind](join(scratch, `${kind}${times}`), times * size),
      ]);
      compare(`${kind}, ten times the size`, large, "tsroff", small, { target: 12, times: 1 });
      if (kind !== "paper") continue;
      const [more, less] = [large, small].map((run) => peakMemory(run, scratch));
      row(
        "  peak memory",
        `${more.toFixed(0)} MB`,
        "tsroff",
        `${less.toFixed(0)} MB`,
        (more / less).toFixed(2),
        "flat",
      );
    }
  },
};

function batchPages() {
  const all = folders.flatMap(findPages);
  return (positionals.length > 0 ? all : all.slice(0, 900)).map((path) => relative(".", path));
}

/** An unpacked copy, so that neither side is timed on gzip. */
function findPage(name) {
  const places = values.pages ? [resolve(origin, values.pages)] : [...folders, systemPages].filter(existsSync);
  const page = places.flatMap(findPages).find((path) => [name, `${name}.gz`].includes(basename(path)));
  if (!page) return skip(name, "the page was not found; name its directory with --pages");
  writeFileSync(join(scratch, name), page.endsWith(".gz") ? gunzipSync(readFileSync(page)) : readFileSync(page));
  return join(scratch, name);
}

function compare(work, ours, peerName, peer, { target, short, times = short ? 10 * rounds : rounds, prepare }) {
  const present = !missing.includes(peer[0]);
  const [us, them] = race(present ? [ours, peer] : [ours], times, scratch, prepare);
  const shown = ({ time }) => `${time.toFixed(time < 1000 ? 1 : 0)} ms`;
  const failures = `${us.failure ? ` (tsroff: ${us.failure})` : ""}${them?.failure ? ` (${peerName}: ${them.failure})` : ""}`;
  if (!them) return row(work, shown(us), peerName, "missing", "", failures);
  const ratio = us.time / them.time;
  row(
    work,
    shown(us),
    peerName,
    shown(them),
    ratio.toFixed(2),
    verdict(us.failure ? Number.NaN : ratio, target) + failures,
  );
}

function verdict(figure, target) {
  return `${target} ${figure <= target ? "met" : "MISSED"}`;
}

function row(work, ours, peer, theirs, ratio, target) {
  console.log(
    `${work.padEnd(28)}${ours.padStart(10)}  ${peer.padEnd(10)}${theirs.padStart(10)}${ratio.padStart(7)}  ${target}`,
  );
}

function skip(work, reason) {
  console.log(`${work.padEnd(28)}not run: ${reason}`);
}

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

const { values, positionals } = readArguments();
if (values.help) {
  console.log(usage);
  process.exit(0);
}
// npm runs a script in the package's root; paths are meant from where the user is.
const origin = process.env.INIT_CWD ?? ".";
const folders =
  positionals.length > 0 ? positionals.map((path) => resolve(origin, path)) : [systemPages].filter(existsSync);
const chosen = values.only?.split(",") ?? Object.keys(parts);
const rounds = Number(values.rounds ?? 3);
for (const folder of [...folders, resolve(origin, values.pages ?? ".")]) {
  if (!statSync(folder, { throwIfNoEntry: false })) refuse(`${folder}: no such directory`);
}
if (!chosen.every((name) => Object.hasOwn(parts, name))) refuse(`--only cannot be ${values.only}`);
if (!Number.isInteger(rounds) || rounds < 1) refuse(`--rounds cannot be ${values.rounds}`);

const missing = [["mandoc"], ["groff", "-v"], ["man", "-w"]]
  .filter((probe) => !isInstalled(...probe))
  .map(([name]) => name);
console.log(`Node ${process.version}, ${availableParallelism()} x ${cpus()[0]?.model}; median wall times`);
if (missing.length > 0) console.log(`Not installed, so not compared: ${missing.join(", ")}`);
row("work", "tsroff", "against", "", "ratio", "target");
const scratch = mkdtempSync(join(tmpdir(), "tsroff-bench-"));
try {
  for (const name of chosen) parts[name]();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

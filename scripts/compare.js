// `npm run compare -- DIR`: formats every page under DIR with tsroff and with the installed groff.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import english from "hyphenation.en-us";
import { command, findPages } from "./paths.js";

const usage = `Usage: npm run compare -- [--misses N] [--groff-hyphenation] DIR ...
  --misses N            how many of the nearest misses to show (default 10)
  --groff-hyphenation   let groff use its own patterns, not the ones that tsroff has`;

const env = { PATH: process.env.PATH, LC_ALL: "C.UTF-8", TZ: "UTC", SOURCE_DATE_EPOCH: "1700000000" };
const pagesForEachRun = 200;

function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** Writes tsroff's patterns under the names that groff loads, so that only the formatters differ. */
function writePatterns(folder) {
  const patterns = Object.entries(english.patterns).flatMap(([length, run]) =>
    run.match(new RegExp(`.{${length}}`, "g")),
  );
  writeFileSync(join(folder, "hyphen.us"), `\\patterns{\n${patterns.join("\n").replaceAll("_", ".")}\n}\n`);
  writeFileSync(join(folder, "hyphenex.us"), "\\hyphenation{\n}\n");
}

/** The page's text, or undefined when it cannot be read or only points to another page. */
function source(page) {
  try {
    const bytes = readFileSync(page);
    const text = page.endsWith(".gz") ? gunzipSync(bytes) : bytes;
    return /^(\.\\".*\n)*\.so .*\s*$/.test(text.toString("latin1")) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** groff's output, or undefined when it fails. It runs in the root of the page's manual tree, as under man(1). */
function groff(page, input, flags) {
  return new Promise((done) => {
    const args = [...flags, "-Kutf8", "-t", "-Tutf8", "-mtty-char", "-P-c", "-mandoc"];
    const child = spawn("groff", args, {
      cwd: dirname(dirname(page)),
      env,
      stdio: ["pipe", "pipe", "ignore"],
      timeout: 20_000,
    });
    const chunks = [];
    child.stdout.on("data", (chunk) => chunks.push(chunk));
    child.stdin.on("error", () => {}).end(input);
    child.on("exit", (_, signal) => signal && child.stdout.destroy());
    child.on("close", (status) => done(status === 0 ? Buffer.concat(chunks) : undefined));
  });
}

/** How many lines one side has that the other lacks, and the first place where they part. */
function difference(theirs, ours) {
  const [a, b] = [theirs, ours].map((output) => output.toString().split("\n"));
  const counts = new Map();
  for (const line of a) counts.set(line, (counts.get(line) ?? 0) + 1);
  for (const line of b) counts.set(line, (counts.get(line) ?? 0) - 1);
  const surplus = (sign) => [...counts.values()].reduce((sum, count) => sum + Math.max(0, sign * count), 0);
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return { lines: Math.max(1, surplus(1), surplus(-1)), at: at + 1, theirs: a[at], ours: b[at] };
}

function visible(text) {
  return text.replace(/\p{Cc}/gu, (code) => (code === "\b" ? "^H" : "?"));
}

function showMiss({ page, lines, at, theirs = "(end)", ours = "(end)" }) {
  const plain = [theirs, ours].map((line) => line.replace(/.[\b]/gu, ""));
  const [a, b] = (plain[0] === plain[1] ? [theirs, ours] : plain).map(visible);
  console.log(
    `\n${visible(relative(origin, page))}: ${lines} ${lines === 1 ? "line differs" : "lines differ"}, first at ${at}`,
  );
  console.log(`  groff  |${a}\n  tsroff |${b}`);
}

/** Formats some pages with both programs and adds the results to the tally. */
async function compare(pages, scratch, flags, tally) {
  const out = join(scratch, "out");
  spawnSync(process.execPath, [command, "-mandoc", "--out-dir", out, ...pages], { env, stdio: "ignore" });
  const queue = [...pages];
  const judge = async () => {
    for (let page = queue.pop(); page; page = queue.pop()) {
      const input = source(page);
      const theirs = input && (await groff(page, input, flags));
      const path = join(out, `${page.replace(/^[A-Za-z]:/, "")}.txt`);
      if (!theirs) tally.skipped++;
      else if (!existsSync(path)) tally.failed.push(page);
      else if (theirs.equals(readFileSync(path))) tally.same++;
      else tally.misses.push({ page, ...difference(theirs, readFileSync(path)) });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, judge));
  rmSync(out, { recursive: true, force: true });
}

function readArguments() {
  const options = { misses: { type: "string", default: "10" }, "groff-hyphenation": { type: "boolean" } };
  try {
    const parsed = parseArgs({ options, allowPositionals: true });
    return parsed.positionals.length > 0 && /^\d+$/.test(parsed.values.misses) ? parsed : refuse(usage);
  } catch {
    return refuse(usage);
  }
}

const { values, positionals } = readArguments();
// npm runs a script in the package's root; paths are meant from where the user is.
const origin = process.env.INIT_CWD ?? ".";
const pages = positionals.flatMap((path) =>
  existsSync(resolve(origin, path)) ? findPages(resolve(origin, path)) : refuse(`${path}: no such directory`),
);
if (pages.length === 0) refuse(`no manual pages, such as name.1 or name.1.gz, are under ${positionals.join(" or ")}`);
const version = spawnSync("groff", ["--version"], { env, encoding: "utf8" }).stdout?.match(/version (\S+)/)?.[1];
if (!version) refuse("groff is not installed, so there is nothing to compare with");
if (version !== "1.22.4") console.log(`tsroff follows groff 1.22.4; ${version} lays pages out differently.`);

const scratch = mkdtempSync(join(tmpdir(), "tsroff-compare-"));
const tally = { same: 0, skipped: 0, failed: [], misses: [] };
try {
  writePatterns(scratch);
  for (let at = 0; at < pages.length; at += pagesForEachRun) {
    if (process.stderr.isTTY) process.stderr.write(`${at} of ${pages.length} pages\r`);
    await compare(
      pages.slice(at, at + pagesForEachRun),
      scratch,
      values["groff-hyphenation"] ? [] : ["-M", scratch],
      tally,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

const compared = pages.length - tally.skipped;
const share = Math.floor((1000 * tally.same) / Math.max(1, compared)) / 10;
console.log(`${tally.same} of ${compared} pages (${share.toFixed(1)}%) are identical to groff ${version}'s output.`);
if (!values["groff-hyphenation"]) console.log("Both used the hyphenation patterns of hyphenation.en-us.");
if (tally.skipped > 0)
  console.log(`${tally.skipped} more were left out: they only point to another page, or groff fails on them.`);
for (const page of tally.failed.sort()) console.log(`tsroff failed on ${visible(relative(origin, page))}`);
tally.misses.sort((a, b) => a.lines - b.lines || (a.page < b.page ? -1 : 1));
for (const miss of tally.misses.slice(0, Number(values.misses))) showMiss(miss);

// What the rows of one run of the benchmark share: a scratch directory, the manual pages, and the table.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Runner } from "./measure.js";

/** A row cannot be measured on this machine. */
export class Unavailable extends Error {}

/** Single pages are quick and noisy, so they get so many times the rounds. */
const shortRounds = 10;

export function printRow(work, ours = "", peer = "", theirs = "", ratio = "", note = "") {
  const figures = `${ours.padStart(10)}  ${peer.padEnd(17)}${theirs.padStart(10)}${ratio.padStart(7)}`;
  console.log(`${work.padEnd(36)}${figures}  ${note}`.trimEnd());
}

const duration = (time) => (time < 1000 ? `${time.toFixed(0)} ms` : `${(time / 1000).toFixed(2)} s`);
const megabytes = (size) => `${size.toFixed(0)} MB`;

export class Bench {
  folder = mkdtempSync(join(tmpdir(), "tsroff-bench-"));
  runner = new Runner(this.folder);
  outDir = "out";
  failed = false;
  #copies = [];

  /** `batchPages` and `singlePages` are lists of paths. */
  constructor({ rounds, batchPages, singlePages }) {
    Object.assign(this, { rounds, batchPages, singlePages });
  }

  path(name) {
    return join(this.folder, name);
  }

  /** The pages of the batch, so many times over. */
  batch(copies) {
    if (this.batchPages.length === 0) throw new Unavailable("no manual pages were found");
    for (let copy = this.#copies.length; copy < copies; copy++) {
      mkdirSync(this.path(`${copy}`));
      this.#copies.push(this.batchPages.map((page, index) => this.#unpack(page, `${copy}/${index}-`)));
    }
    return this.#copies.slice(0, copies).flat();
  }

  page(name) {
    const page = this.singlePages.find((path) => [name, `${name}.gz`].includes(basename(path)));
    if (!page) throw new Unavailable(`${name} was not found; name its directory with --pages`);
    return this.#unpack(page, "");
  }

  /** Times the two sides. An untimed run of tsroff first fills its cache of compiled code. */
  compare(work, ours, theirs, { short = false } = {}) {
    const sides = this.runner.isInstalled(theirs.command[0], "--version") ? [ours, theirs] : [ours];
    const prepare = () => rmSync(this.path(this.outDir), { recursive: true, force: true });
    this.runner.race(short ? sides : [ours], 1, prepare);
    const results = this.runner.race(sides, this.rounds * (short ? shortRounds : 1), prepare);
    const failures = results.flatMap(({ failure }, side) =>
      failure ? `${side ? theirs.name : "tsroff"} failed: ${failure}` : [],
    );
    this.failed ||= failures.length > 0;
    const times = results.map(({ time }) => time);
    this.print(work, times, theirs.name, duration, sides.length < 2 ? "not installed" : failures.join("; "));
    const sizes = results.flatMap(({ memory }) => memory ?? []);
    if (sizes.length > 0) this.print("  its peak memory", sizes, "", megabytes);
  }

  print(work, [ours, theirs], peer, show, note) {
    if (theirs === undefined) printRow(work, show(ours), peer, "", "", note);
    else printRow(work, show(ours), peer, show(theirs), (ours / theirs).toFixed(2), note);
  }

  close() {
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Copies a page, unpacked so that neither side is timed on gzip. Returns its path within the scratch directory. */
  #unpack(page, prefix) {
    const name = prefix + basename(page, ".gz");
    writeFileSync(this.path(name), page.endsWith(".gz") ? gunzipSync(readFileSync(page)) : readFileSync(page));
    return name;
  }
}

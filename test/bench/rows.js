// The rows of the benchmark, by the names that `--only` takes.
import { writeFileSync } from "node:fs";
import { command } from "../../scripts/paths.js";
import { documents } from "./documents.js";
import { raggedText, unevenness } from "./edge.js";

const tsroff = (...args) => ({ command: [process.execPath, command, ...args] });
const weighed = (...args) => ({ ...tsroff(...args), weighed: true });
const peer = (name, files, passes = 0) => ({ name, command: [...name.split(" "), ...files], passes });

/** mandoc's status tells of faults in the pages, up to this one. */
const mandocFaults = 4;

function outDir(bench, copies, label, options, against) {
  const files = bench.batch(copies);
  const ours = tsroff(...options, "--out-dir", bench.outDir, ...files);
  const work = `${files.length / copies} pages ${label}`;
  bench.compare(work, ours, peer(against, files, mandocFaults));
}

function manPage(name) {
  return (bench) => bench.compare(name, tsroff(bench.page(name)), peer("man -l", [bench.page(name)]), { short: true });
}

/** A generated document at ten times a size, beside the same at that size. */
function tenfold(work, kind, size, ...options) {
  return (bench) => {
    const [large, small] = [10, 1].map((times) =>
      weighed(...options, documents[kind](bench.path(`${kind}${times}`), times * size)),
    );
    bench.compare(work, large, { ...small, name: "a tenth of it" });
  };
}

const peers = {
  batch: (bench) => outDir(bench, 1, "with --out-dir", [], "mandoc -Tutf8"),
  batch10: (bench) => outDir(bench, 10, "ten times over", [], "mandoc -Tutf8"),
  html: (bench) => outDir(bench, 1, "as an HTML site", ["-Thtml"], "mandoc -Thtml"),

  check(bench) {
    const files = bench.batch(1);
    const ours = { ...tsroff("--check", ...files), passes: 1 };
    bench.compare(`${files.length} pages with --check`, ours, peer("mandoc -Tlint", files, mandocFaults));
  },

  ls(bench) {
    const node = { name: "node -e 0", command: [process.execPath, "-e", "0"] };
    bench.compare("ls.1", tsroff(bench.page("ls.1")), node, { short: true });
  },
  bash: manPage("bash.1"),
  tmux: manPage("tmux.1"),

  paper(bench) {
    const paper = documents.paper(bench.path("paper"), 8_500_000);
    bench.compare("an ms paper of 8.5 MB", weighed("-ms", paper), peer("groff -ms -Tutf8", [paper]));
  },
};

const reading = {
  read(bench) {
    const page = bench.page("bash.1");
    const usual = { ...tsroff(page), name: "default layout" };
    bench.compare("bash.1 with --read", tsroff("--read", page), usual, { short: true });
  },

  edge(bench) {
    const format = (...args) => bench.runner.output(tsroff("--style", "plain", ...args).command);
    const unbroken = format("--width", "5000", bench.page("bash.1"));
    for (const width of [40, 78]) {
      const text = bench.path("ragged");
      writeFileSync(text, raggedText(unbroken, width));
      const gaps = [["--read", "--width", `${width}`], []].map((layout) =>
        unevenness(format("-mnone", ...layout, text), width),
      );
      bench.print(`right edge at ${width} columns, RMS gap`, gaps, "first fit", (gap) => `${gap.toFixed(2)} col`);
    }
  },
};

const scale = {
  "long-paper": tenfold("an ms paper of 85 MB", "paper", 8_500_000, "-ms"),
  "long-pages": tenfold("50,000 short pages", "pages", 5000, "-ms"),
  "long-table": tenfold("a table of 100,000 rows", "table", 10_000, "-ms"),
  "long-me": tenfold("an me report of 5 MB", "me", 500_000, "-me"),
  "long-mm": tenfold("an mm report of 5 MB", "mm", 500_000, "-mm"),
  "long-citations": tenfold("20,000 sorted citations", "citations", 2000, "-ms"),
  "long-pictures": tenfold("5,000 pictures", "pictures", 500, "-ms"),
  "long-html": tenfold("an ms report of 5 MB as HTML", "ms", 500_000, "-ms", "-Thtml"),
  "long-read": tenfold("an ms report of 5 MB with --read", "ms", 500_000, "-ms", "--read"),
  "long-paragraph": tenfold("a paragraph of 2 MB with --read", "paragraph", 200_000, "-ms", "--read"),
};

export const groups = { peers, reading, scale };

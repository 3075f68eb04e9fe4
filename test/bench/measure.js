// Runs and times commands in a clean environment.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * A side of a comparison is `{ command, passes, weighed }`. `passes` is the highest status that is no failure,
 * and `weighed` asks a Node command for its peak memory.
 */
export class Runner {
  /** Commands run in `folder`, which holds tsroff's cache too. */
  constructor(folder) {
    this.folder = folder;
    // NODE_EXTRA_CA_CERTS alone would add tens of milliseconds to Node's start.
    this.env = {
      PATH: process.env.PATH,
      LC_ALL: "C.UTF-8",
      TZ: "UTC",
      SOURCE_DATE_EPOCH: "1700000000",
      XDG_CACHE_HOME: folder,
    };
    this.probe = join(folder, "probe.cjs");
    this.peak = join(folder, "peak");
    const record = `require("node:fs").writeFileSync(${JSON.stringify(this.peak)}, String(process.resourceUsage().maxRSS))`;
    writeFileSync(this.probe, `process.on("exit", () => ${record});\n`);
  }

  isInstalled(program, ...args) {
    return !spawnSync(program, args, { env: this.env, input: "" }).error;
  }

  output([program, ...args]) {
    return spawnSync(program, args, { cwd: this.folder, env: this.env, encoding: "utf8", maxBuffer: 2 ** 28 }).stdout;
  }

  /** Milliseconds of wall time, and megabytes of peak resident size. Standard output goes to the null device. */
  once({ command: [program, ...args], passes = 0, weighed }) {
    if (weighed) writeFileSync(this.peak, "NaN");
    const words = weighed ? ["--require", this.probe, ...args] : args;
    const start = performance.now();
    const { status, signal, error } = spawnSync(program, words, { cwd: this.folder, env: this.env, stdio: "ignore" });
    const time = performance.now() - start;
    return {
      time,
      memory: weighed ? Number(readFileSync(this.peak, "utf8")) / 1024 : undefined,
      failure: status !== null && status <= passes ? undefined : (error?.code ?? signal ?? `status ${status}`),
    };
  }

  /** Runs the sides in turn, and gives the medians of each. `prepare` is not timed. */
  race(sides, rounds, prepare = () => {}) {
    const runs = sides.map(() => []);
    for (let round = 0; round < rounds; round++) {
      prepare();
      for (const [index, side] of sides.entries()) runs[index].push(this.once(side));
    }
    return runs.map((each, index) => ({
      time: median(each.map(({ time }) => time)),
      memory: sides[index].weighed ? median(each.map(({ memory }) => memory)) : undefined,
      failure: each.find(({ failure }) => failure)?.failure,
    }));
  }
}

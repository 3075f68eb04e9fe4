// Runs and times commands in a clean environment.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** NODE_EXTRA_CA_CERTS alone would add tens of milliseconds to Node's start. */
const env = { PATH: process.env.PATH, LC_ALL: "C.UTF-8", TZ: "UTC", SOURCE_DATE_EPOCH: "1700000000" };

export function isInstalled(program, ...args) {
  return !spawnSync(program, args, { env, input: "" }).error;
}

/** Milliseconds of wall time. Output goes to a file, so that every command pays for writing it. */
function time([program, ...args], scratch) {
  const output = openSync(join(scratch, "output"), "w");
  const start = performance.now();
  const { status, error } = spawnSync(program, args, { env, stdio: ["ignore", output, "ignore"] });
  const elapsed = performance.now() - start;
  closeSync(output);
  return { elapsed, failure: status === 0 ? undefined : (error?.code ?? `status ${status}`) };
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs two commands in turn, after one untimed run of each, and gives their median times. */
export function race(commands, rounds, scratch, prepare = () => {}) {
  const times = commands.map(() => []);
  const failures = [];
  for (let round = 0; round <= rounds; round++) {
    prepare();
    commands.forEach((command, side) => {
      const { elapsed, failure } = time(command, scratch);
      failures[side] ??= failure;
      if (round > 0) times[side].push(elapsed);
    });
  }
  return times.map((each, side) => ({ time: median(each), failure: failures[side] }));
}

/** The peak resident size of a Node command, in megabytes, as the process itself reports it at exit. */
export function peakMemory([node, ...args], scratch) {
  const probe = join(scratch, "probe.cjs");
  const report = join(scratch, "peak");
  const record = `require("node:fs").writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on("exit", () => ${record});\n`);
  writeFileSync(report, "NaN");
  time([node, "--require", probe, ...args], scratch);
  return Number(readFileSync(report, "utf8")) / 1024;
}

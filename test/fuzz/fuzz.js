// npm run fuzz: formats random documents, and saves a shrunk one for each kind of failure.
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { makeCase, ownDocuments } from "./cases.js";
import { Runner } from "./runner.js";
import { shrink } from "./shrink.js";

const usage = `usage: npm run fuzz -- [--minutes N] [--seed N] [--case N] [--out DIR]

  --minutes N  how long to run (default 1)
  --seed N     the series of cases (default: a new one)
  --case N     run only this case of the series
  --out DIR    where failing inputs are saved (default: tsroff-fuzz in the temporary directory)`;

const secondsToShrink = 40;

function readArguments() {
  const text = { type: "string" };
  try {
    const { values } = parseArgs({
      options: { minutes: text, seed: text, case: text, out: text, help: { type: "boolean" } },
    });
    const [minutes, seed, first] = [values.minutes ?? 1, values.seed ?? Date.now() % 1e6, values.case ?? 0].map(Number);
    if (values.help) {
      console.log(usage);
      process.exit(0);
    }
    if (!(minutes > 0 && Number.isInteger(seed) && Number.isInteger(first))) throw new Error("a number is wrong");
    const last = values.case === undefined ? Number.POSITIVE_INFINITY : first;
    return { minutes, seed, first, last, out: values.out ?? join(tmpdir(), "tsroff-fuzz") };
  } catch (error) {
    console.error(`${error.message}\n${usage}`);
    process.exit(2);
  }
}

const { minutes, seed, first, last, out } = readArguments();
const documents = ownDocuments();
const runner = new Runner();
const counts = new Map();
const end = Date.now() + minutes * 60_000;

async function save(job, index, fault) {
  const fails = async (text) => (await runner.faultOf({ ...job, text })) === fault;
  const text = await shrink(job.text, fails, Date.now() + secondsToShrink * 1000);
  const path = join(out, `${seed}-${index}.tr`);
  mkdirSync(out, { recursive: true });
  writeFileSync(path, text);
  console.log(`case ${index}: ${fault}\n  ${path} ${JSON.stringify({ ...job.options, check: job.check })}`);
}

console.log(`seed ${seed}`);
let index = first;
for (; index <= last && Date.now() < end; index++) {
  const job = makeCase(seed, index, documents);
  const fault = await runner.faultOf(job);
  if (!fault) continue;
  // A blown cap says nothing of its cause, so each one is saved.
  if (!counts.has(fault) || fault.startsWith("over")) await save(job, index, fault);
  counts.set(fault, (counts.get(fault) ?? 0) + 1);
}
await runner.stop();

for (const [fault, count] of counts) console.log(`${count} × ${fault}`);
console.log(`${index - first} cases, ${[...counts.values()].reduce((sum, count) => sum + count, 0)} failed`);
process.exitCode = counts.size > 0 ? 1 : 0;

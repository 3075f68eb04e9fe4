// Runs a task on each of many files, with worker threads when they repay their start, and gives the results in order.
import { join } from "node:path";
import type { MessagePort, Worker } from "node:worker_threads";
import type { Command } from "./arguments.ts";
import { writeError } from "./descriptors.ts";
import { Progress } from "./progress.ts";
import { internalError, Status } from "./status.ts";

/** What came of one file. Plain data, since it may come from a worker. */
export interface Outcome<Value> {
  status: number;
  /** Lines for standard error. */
  errors: string;
  value?: Value;
}

/** Each thread calls it once, and then the function that it returns for each of the files that it takes. */
export type Task<Value> = (command: Command) => (name: string) => Outcome<Value>;

/** What a worker is started with. */
export interface Assignment {
  readonly command: Command;
  /** The index of the next file that no thread has taken. */
  readonly next: Int32Array;
  readonly port: MessagePort;
}

type Delivery<Value> = [index: number, outcome: Outcome<Value>];

/** A worker must start and warm its compiler before it helps; this much work, in milliseconds, repays that. */
const workForEachWorker = 1000;
/** Until then the compiler keeps a processor busy, so the last one is taken only for this much work. */
const workForLastProcessor = 6000;
/** The first files are slow while the compiler warms, and say little about the rest. */
const firstEstimateAfter = 500;
const mostThreads = 8;

function threads(): typeof import("node:worker_threads") {
  return require("node:worker_threads");
}

/** A fault of tsroff's own in one file does not stop the others. */
function guarded<Value>(task: Task<Value>, command: Command): (index: number) => Outcome<Value> {
  const run = task(command);
  return (index) => {
    try {
      return run(command.files[index]);
    } catch (error) {
      return { status: Status.failed, errors: internalError(error, command.files[index]) };
    }
  };
}

/** A worker's whole life. */
export function serve<Value>({ command, next, port }: Assignment, task: Task<Value>): void {
  const run = guarded(task, command);
  for (let index = Atomics.add(next, 0, 1); index < command.files.length; index = Atomics.add(next, 0, 1)) {
    port.postMessage([index, run(index)] satisfies Delivery<Value>);
  }
}

/** Returns the highest status of any file. `take` gets the values in the order of the files. */
export async function runBatch<Value>(
  command: Command,
  task: Task<Value>,
  take: (value: Value) => void,
): Promise<number> {
  const count = command.files.length;
  const run = guarded(task, command);
  const progress = new Progress(count);
  const waiting = new Map<number, Outcome<Value>>();
  let delivered = 0;
  let status: number = Status.done;

  function receive([index, result]: Delivery<Value>): void {
    waiting.set(index, result);
    for (let outcome = waiting.get(delivered); outcome; outcome = waiting.get(delivered)) {
      waiting.delete(delivered++);
      status = Math.max(status, outcome.status);
      if (outcome.errors || outcome.value !== undefined) progress.clear();
      if (outcome.errors) writeError(outcome.errors);
      if (outcome.value !== undefined) take(outcome.value);
    }
    progress.show(delivered + waiting.size);
  }

  const next = new Int32Array(new SharedArrayBuffer(4));
  const pool = new Pool<Value>(command, next, receive);
  const start = Date.now();
  try {
    for (let index = Atomics.add(next, 0, 1); index < count; index = Atomics.add(next, 0, 1)) {
      pool.grow(workersWanted(command, index, Date.now() - start));
      receive([index, run(index)]);
      pool.collect();
    }
    await pool.finish(() => delivered === count);
    while (delivered < count) receive([delivered, run(delivered)]);
  } finally {
    progress.clear();
  }
  return status;
}

let processors: number | undefined;

function workersWanted({ files, jobs, unsafe }: Command, done: number, elapsed: number): number {
  const left = files.length - done - 1;
  // Under -U, the commands that documents run must keep their order.
  if (unsafe || (jobs ?? 2) < 2 || (jobs === undefined && elapsed < firstEstimateAfter)) return 0;
  if (jobs !== undefined) return Math.min(jobs - 1, left);
  const workLeft = (left * elapsed) / Math.max(done, 1);
  const repaid = Math.min(Math.floor(workLeft / workForEachWorker), left);
  if (repaid === 0) return 0;
  processors ??= (require("node:os") as typeof import("node:os")).availableParallelism();
  return Math.min(repaid, processors - (workLeft > workForLastProcessor ? 1 : 2), mostThreads - 1);
}

/** The workers. The main thread works too, and collects their results between its own files. */
class Pool<Value> {
  private readonly members: { worker: Worker; port: MessagePort }[] = [];
  private running = 0;

  constructor(
    private readonly command: Command,
    private readonly next: Int32Array,
    private readonly receive: (delivery: Delivery<Value>) => void,
  ) {}

  grow(size: number): void {
    while (this.members.length < size) {
      const { port1, port2 } = new (threads().MessageChannel)();
      const workerData: Assignment = { command: this.command, next: this.next, port: port2 };
      const options = { workerData, transferList: [port2] };
      const worker = new (threads().Worker)(join(__dirname, "worker.cjs"), options);
      this.members.push({ worker, port: port1 });
      this.running++;
      // The main thread takes over the file of a worker that fails.
      worker.on("error", () => {});
      worker.on("exit", () => this.running--);
    }
  }

  collect(): void {
    for (const { port } of this.members) {
      for (let got = threads().receiveMessageOnPort(port); got; got = threads().receiveMessageOnPort(port)) {
        this.receive(got.message);
      }
    }
  }

  /** Waits until every result is in, or no worker is left. */
  async finish(complete: () => boolean): Promise<void> {
    for (this.collect(); !complete() && this.running > 0; this.collect()) {
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }
}

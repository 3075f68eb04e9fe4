// Runs a task on each of many files, with worker threads when they repay their start, and gives the results in order.
import { join } from "node:path";
import type { MessagePort } from "node:worker_threads";
import type { Command } from "./arguments.ts";
import { writeError } from "./descriptors.ts";
import { Progress } from "./progress.ts";
import { internalError, Status } from "./status.ts";
import type { Profile } from "./tuning.ts";
import { workload } from "./workload.ts";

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
export interface Post {
  readonly profile: Profile;
  readonly port: MessagePort;
}

/** One pass over the files. */
interface Assignment {
  readonly command: Command;
  /** The index of the next file that no thread has taken. */
  readonly next: Int32Array;
}

/** A worker sends these, and then `null` when no file of the pass is left. */
type Delivery<Value> = [index: number, outcome: Outcome<Value>];

/** Each thread must warm its own compiler. So many characters of input for each repay that. */
const inputForEachThread = 1_500_000;
const mostThreads = 8;
/** Node 24 would give each worker four times as much. */
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

function threads(): typeof import("node:worker_threads") {
  return require("node:worker_threads");
}

/** A fault of tsroff's own in one file does not stop the others. */
function guarded<Value>(task: Task<Value>, command: Command): (index: number) => Delivery<Value> {
  const run = task(command);
  return (index) => {
    try {
      return [index, run(command.files[index])];
    } catch (error) {
      return [index, { status: Status.failed, errors: internalError(error, command.files[index]) }];
    }
  };
}

/** The indexes of the files that this thread takes. */
function* share({ command, next }: Assignment): Generator<number> {
  for (let index = Atomics.add(next, 0, 1); index < command.files.length; index = Atomics.add(next, 0, 1)) yield index;
}

/** A worker's whole life. */
export function serve({ port }: Post, taskFor: (command: Command) => Task<unknown>): void {
  port.on("message", (assignment: Assignment) => {
    const run = guarded(taskFor(assignment.command), assignment.command);
    for (const index of share(assignment)) port.postMessage(run(index));
    port.postMessage(null);
  });
}

function workersFor({ files, jobs, unsafe }: Command): number {
  // Under -U, the commands that documents run must keep their order.
  if (unsafe || files.length < 2) return 0;
  if (jobs !== undefined) return Math.min(jobs, files.length) - 1;
  const repaid = Math.min(Math.floor(workload(files) / inputForEachThread), files.length, mostThreads);
  if (repaid < 2) return 0;
  return Math.min(repaid, (require("node:os") as typeof import("node:os")).availableParallelism()) - 1;
}

/** The main thread's side of a worker. */
class Member {
  private readonly port: MessagePort;
  /** The passes that it has been given and has not finished. */
  private passes = 0;
  private alive = true;

  constructor(profile: Profile) {
    const { MessageChannel, Worker } = threads();
    const { port1, port2 } = new MessageChannel();
    const workerData: Post = { profile, port: port2 };
    const worker = new Worker(join(__dirname, "worker.cjs"), { workerData, transferList: [port2], resourceLimits });
    // The main thread takes over the file of a worker that fails.
    worker.on("error", () => {});
    worker.on("exit", () => {
      this.alive = false;
    });
    worker.unref();
    this.port = port1;
  }

  get isBusy(): boolean {
    return this.alive && this.passes > 0;
  }

  assign(assignment: Assignment): void {
    this.passes++;
    this.port.postMessage(assignment);
  }

  collect<Value>(receive: (delivery: Delivery<Value>) => void): void {
    const { receiveMessageOnPort } = threads();
    for (let got = receiveMessageOnPort(this.port); got; got = receiveMessageOnPort(this.port)) {
      if (got.message) receive(got.message);
      else this.passes--;
    }
  }
}

/** The threads for one or more passes over the files. The workers start at once, and the main thread works too. */
export class Pool {
  private readonly members: Member[];

  constructor(command: Command) {
    this.members = Array.from({ length: workersFor(command) }, () => new Member(command.profile ?? "short"));
  }

  /** Returns the highest status of any file. `take` gets the values in the order of the files. */
  async run<Value>(command: Command, task: Task<Value>, take: (value: Value) => void, verb = ""): Promise<number> {
    const count = command.files.length;
    const progress = new Progress(count, verb);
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

    const { members } = this;
    const collect = (): void => {
      for (const member of members) member.collect(receive);
    };
    const assignment: Assignment = { command, next: new Int32Array(new SharedArrayBuffer(4)) };
    for (const member of members) member.assign(assignment);
    const run = guarded(task, command);
    try {
      for (const index of share(assignment)) {
        receive(run(index));
        collect();
      }
      for (collect(); delivered < count && members.some((member) => member.isBusy); collect()) {
        await new Promise((resolve) => setTimeout(resolve, 1));
      }
      while (delivered < count) receive(run(delivered));
    } finally {
      progress.clear();
    }
    return status;
  }
}

/** A single pass. */
export function runBatch<Value>(command: Command, task: Task<Value>, take: (value: Value) => void): Promise<number> {
  return new Pool(command).run(command, task, take);
}

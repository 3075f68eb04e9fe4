// Runs cases in a worker thread, which is replaced when it passes a cap.
import { Worker } from "node:worker_threads";

const capSeconds = 5;
const capMegabytes = 512;

/** A twentieth of the usual limits, so that the many cases that loop are soon over. */
const lowLimits = { work: 1_000_000, memory: 800_000, output: 1_600_000 };

/** Processor time, which a busy machine does not stretch as it does the clock. */
function secondsUsed() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export class Runner {
  /** What is wrong with a case, if anything. One that is slow to meet the low limits is run again with the usual ones. */
  async faultOf(job) {
    const start = secondsUsed();
    const { fault, limited } = await this.run({ ...job, limits: lowLimits });
    if (fault || !limited || secondsUsed() - start < capSeconds / 20) return fault;
    return (await this.run(job)).fault;
  }

  async stop() {
    await this.worker?.terminate();
    this.worker = undefined;
  }

  async run(job) {
    this.worker ??= new Worker(new URL("worker.js", import.meta.url), {
      // The stack is about that of a main thread.
      resourceLimits: { maxOldGenerationSizeMb: capMegabytes - 64, stackSizeMb: 1.2 },
    });
    const { worker } = this;
    // Checking formats the document again, and so does the outline.
    const deadline = secondsUsed() + capSeconds * (job.check ? 3 : 1);
    const ceiling = process.memoryUsage.rss() + capMegabytes * 2 ** 20;
    const tooLarge = { fault: `over ${capMegabytes} MB`, fatal: true };
    let watch;
    const result = await new Promise((resolve) => {
      worker.on("message", resolve);
      worker.on("error", (error) =>
        resolve(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? tooLarge : { fault: `exception: ${error}`, fatal: true }),
      );
      watch = setInterval(() => {
        if (secondsUsed() > deadline) resolve({ fault: `over ${capSeconds} s`, fatal: true });
        else if (process.memoryUsage.rss() > ceiling) resolve(tooLarge);
      }, 100);
      worker.postMessage(job);
    });
    clearInterval(watch);
    if (result.fatal) await this.stop();
    else worker.removeAllListeners("message").removeAllListeners("error");
    return result;
  }
}

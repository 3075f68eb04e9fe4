// A worker thread of a batch.
import { workerData } from "node:worker_threads";
import { load } from "./load.ts";

(load().bundle("many") as typeof import("./many.ts")).work(workerData);

import { parentPort } from "node:worker_threads";
import * as library from "../../dist/index.js";
import { judge } from "./judge.js";

parentPort.on("message", (job) => parentPort.postMessage(judge(library, job)));

// A worker thread of a batch.
import { workerData } from "node:worker_threads";
import type { Assignment } from "./batch.ts";
import { loader } from "./load.ts";

const assignment: Assignment = workerData;
loader({ profile: assignment.command.profile ?? "short" }, "worker")("many").work(assignment);

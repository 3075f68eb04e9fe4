// A worker thread of a batch.
import { workerData } from "node:worker_threads";
import type { Post } from "./batch.ts";
import { loader } from "./load.ts";

const post: Post = workerData;
loader(post, "worker")("many").work(post);

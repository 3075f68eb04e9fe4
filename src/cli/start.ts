// The process: what bin/tsroff.js runs.
import { loader } from "./load.ts";
import { Tuning } from "./tuning.ts";

const tuning = new Tuning();
loader(
  tuning,
  "main",
)("command")
  .main(process.argv.slice(2), tuning)
  .then((status) => {
    // Output to a Windows console may still be on its way; elsewhere all of it is written.
    if (process.platform === "win32") process.exitCode = status;
    else process.exit(status);
  });

// The process: what bin/tsroff.js runs.
import { load } from "./load.ts";
import { Tuning } from "./tuning.ts";

const tuning = new Tuning();
const { bundle, save } = load(tuning);
bundle("command")
  .main(process.argv.slice(2), tuning)
  .then(({ status, typical }) => {
    if (typical) save("user");
    // Output to a Windows console may still be on its way; elsewhere all of it is written.
    if (process.platform === "win32") process.exitCode = status;
    else process.exit(status);
  });

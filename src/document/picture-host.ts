// What a picture may ask of the world, on the same terms as `.so` and `.sy`.
import type { Position } from "../diagnostics/diagnostic.ts";
import { typeable } from "../input/codes.ts";
import type { View } from "../language/formatter.ts";
import type { Place } from "../pic/language/lexer.ts";
import type { PictureHost } from "../pic/pictures.ts";

type Parts = View<"budget" | "faults" | "host">;

/** The work of asking the system for a file or a command. */
const systemCost = 2000;

/** `current` gives the name of the file that the picture is in. */
export function pictureHost({ host, faults, budget }: Parts, current: () => string): PictureHost {
  const at = ({ line, file = current() }: Place): Position => ({ file, line, column: 1 });
  const report = (message: string, place: Place): void => faults.report("bad-picture", message, at(place));
  return {
    report,
    read(name, place) {
      budget.spend(systemCost);
      const file = host.include(name, at(place).file);
      if ("problem" in file) {
        const message = `the picture cannot copy ${name}: ${file.reason}`;
        if (file.problem === "refused") faults.fail("refused", message, at(place));
        else report(file.problem === "missing" ? `${message}; correct the name, or use -I DIR` : message, place);
        return undefined;
      }
      let text = "";
      for (let piece = file.read(); piece !== undefined; piece = file.read()) {
        text += typeable(piece);
        budget.spend(4 * piece.length);
        budget.fit(text.length);
      }
      return { text, file: file.name, line: 1, counted: true };
    },
    run(command, place) {
      budget.spend(systemCost);
      if (!host.unsafe) faults.fail("refused", "sh in a picture runs a command, which only -U allows", at(place));
      try {
        host.unsafe?.run(command);
      } catch (error) {
        report(`sh failed: ${(error as Error).message}`, place);
      }
    },
  };
}

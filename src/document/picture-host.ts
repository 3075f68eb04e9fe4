// What a picture may ask of the world, on the same terms as `.so` and `.sy`.
import type { Position } from "../diagnostics/diagnostic.ts";
import type { View } from "../language/formatter.ts";
import type { Place } from "../pic/language/lexer.ts";
import type { PictureHost } from "../pic/pictures.ts";
import { included, refuse, systemCost } from "./included.ts";

type Parts = View<"budget" | "faults" | "host">;

/** `current` gives the name of the file that the picture is in. */
export function pictureHost(roff: Parts, current: () => string): PictureHost {
  const { host, faults, budget } = roff;
  const at = ({ line, file = current() }: Place): Position => ({ file, line, column: 1 });
  const report = (message: string, place: Place): void => faults.report("bad-picture", message, at(place));
  return {
    report,
    read(name, place) {
      const file = included(roff, name, at(place), "bad-picture");
      return file && { ...file, line: 1, counted: true };
    },
    run(command, place) {
      budget.spend(systemCost);
      if (!host.unsafe) refuse(roff, "bad-picture", "sh in a picture runs a command, which only -U allows", at(place));
      try {
        host.unsafe?.run(command);
      } catch (error) {
        report(`sh failed: ${(error as Error).message}`, place);
      }
    },
  };
}

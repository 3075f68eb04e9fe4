// Where a display goes and what its number is. A macro package says so in two private strings, which its `.EQ` sets.
import { privateName } from "../input/codes.ts";
import type { Engine } from "../language/engine.ts";
import type { Display } from "./display.ts";

const placeString = privateName("ts:equation-place");
const labelString = privateName("ts:equation-label");

type Placement = Pick<Display, "place" | "label" | "bare">;

/**
 * Takes what the package has said, and empties its strings to show that the number is dealt with. Where `.EQ` is no
 * macro, the number is read from `call`, its line; a document's own `.EQ` prints the number itself.
 */
export function takePlacement(call: string, engine: Engine): Placement {
  const place = engine.string(placeString);
  if (place) {
    const label = engine.string(labelString) ?? "";
    engine.setString(placeString, "");
    engine.setString(labelString, "");
    return { place: place === "C" ? "centre" : "left", label, bare: false };
  }
  if (engine.string("EQ")) return { place: undefined, label: "", bare: false };
  const [, letter, quoted, word] = /^\.EQ\s*(?:([CIL])(?!\S))?\s*(?:"([^"]*)|((?:\\[^"]|[^\s\\])*))/.exec(call) ?? [];
  return { place: letter === "C" ? "centre" : undefined, label: quoted ?? word ?? "", bare: true };
}

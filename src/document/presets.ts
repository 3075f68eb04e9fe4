import { privateName, typeable } from "../input/codes.ts";
import { Macro } from "../input/macro.ts";
import type { Formatter } from "../language/formatter.ts";
import { Unit } from "../page/units.ts";
import { evaluate } from "./engine.ts";
import type { Settings } from "./settings.ts";

/** Registers that requests and escapes set, and that a document may read before then. */
const zeroed = "ct dl dn st sb rst rsb ssc skw lsn lss systat $$ llx lly urx ury opminx opminy opmaxx opmaxy".split(
  " ",
);

/** Sets the registers and strings that a document finds defined, and those of `-r` and `-d`. */
export function preset(roff: Formatter, settings: Settings): void {
  const { registers, names, env } = roff;
  const { layout, page } = roff.setup;
  const { date, manWidth } = settings;
  const width = settings.width ?? (page.window && page.window.width / Unit.Column);
  for (const name of zeroed) registers.set(name, 0);
  registers.set("slimit", roff.budget.limits.depth);
  registers.set("dw", date.getUTCDay() + 1);
  registers.set("dy", date.getUTCDate());
  registers.set("mo", date.getUTCMonth() + 1);
  registers.set("year", date.getUTCFullYear());
  registers.set("yr", date.getUTCFullYear() - 1900);
  registers.set("hours", date.getUTCHours());
  registers.set("minutes", date.getUTCMinutes());
  registers.set("seconds", date.getUTCSeconds());
  names.store(".T", new Macro(settings.device));

  // Our packages read these.
  if (width !== undefined) {
    registers.set(privateName("ts:width"), width * Unit.Column);
    for (const length of [env.lineLength, env.titleLength]) length.value = length.previous = width * Unit.Column;
  }
  if (manWidth !== undefined) registers.set(privateName("ts:man-width"), manWidth * Unit.Column);
  registers.set(privateName("ts:continuous"), Number(page.continuous));
  registers.set(privateName("ts:read"), Number(layout === "read"));
  registers.set(privateName("ts:tree"), Number(layout === "tree"));
  if (settings.links) registers.set(privateName("ts:links"), 1);

  // A search finds a hyphen only as it is typed.
  for (const name of layout === "read" ? ["-", "\\-"] : []) {
    roff.characters.change(roff.characters.canonical(name), { definition: new Macro("\\N'45'", undefined, true) });
  }

  for (const [name, text] of settings.strings ?? []) names.store(name, new Macro(typeable(text)));
  for (const [name, text] of settings.registers ?? []) {
    const value = evaluate(roff, typeable(text), "u");
    if (value !== undefined) registers.set(name, value);
    else roff.faults.fail("bad-expression", `the value of the register ${name}, ${text}, is not a number`);
  }
  roff.output.page.nextNumber = settings.firstPage;
}

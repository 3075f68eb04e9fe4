import type { Requests, View } from "../language/formatter.ts";
import { Unit, wholeLines } from "../page/units.ts";

type Parts = View<"budget" | "env" | "expression" | "filler" | "input" | "output" | "registers">;

/** Page control. */
export const pages: Requests<Parts> = {
  /** `.pl ±N`: the page length. Only a package may change that of a continuous page. */
  pl({ output: { page }, input, expression, budget }, args) {
    if (page.options.continuous && input.top.user) {
      args.skip();
      return;
    }
    const length = args.more() ? expression.relative(page.length, "v", wholeLines) : undefined;
    // A very long page is the usual way to ask for no page breaks; only padding it would do harm.
    if (length !== undefined && length < 0) budget.reach(length / Unit.Line);
    page.length = length ?? 11 * Unit.Inch;
  },

  /** `.bp ±N`: eject the page, and give the next one number N. */
  bp({ output, filler }, args) {
    const { page } = output;
    const number = args.number("", page.number);
    args.end();
    if (output.current !== page) return;
    const wanted = number !== undefined || !page.noSpace;
    if (page.awaitsTop && !(args.breaks && wanted)) {
      page.nextNumber = number ?? page.nextNumber;
      if (wanted || args.breaks) page.begin(0);
      return;
    }
    output.deferEjection();
    if (args.breaks) filler.breakLine();
    page.nextNumber = number ?? page.nextNumber;
    // The break may have ended no-space mode.
    if (number !== undefined || !page.noSpace) page.ejecting = true;
  },

  /** `.pn ±N`: the number of the next page. */
  pn({ output: { page } }, args) {
    page.nextNumber = args.number("", page.number) ?? page.nextNumber;
  },

  /** `.po ±N`: the page offset. */
  po({ output: { page } }, args) {
    const offset = args.columns(page.offset) ?? page.previousOffset;
    page.previousOffset = page.offset;
    page.offset = offset;
  },

  /** `.ne N`: spring the next trap if it is nearer than N. */
  ne({ output, env }, args) {
    const distance = args.number("v");
    args.end();
    output.need(distance === undefined ? env.spacing.value : wholeLines(distance));
  },

  /** `.mk R`: mark the vertical place, for `rt` or in a register. */
  mk({ output: { current, page }, registers }, args) {
    const name = args.name();
    if (name) registers.set(name, current === page ? page.baseline : current.position);
    else current.mark = current.position;
  },

  /** `.rt N`: return upward to the mark, to place N, or by -N. */
  rt({ output: { current, page } }, args) {
    let distance = current.mark - current.position;
    if (args.more()) {
      const upward = args.take("-");
      const amount = args.lines();
      if (amount !== undefined) distance = upward ? -amount : amount >= 0 ? amount - current.position : 0;
    }
    args.end();
    if (distance < 0 && !(current === page && page.noSpace)) current.space(current.climb(distance, false));
  },
};

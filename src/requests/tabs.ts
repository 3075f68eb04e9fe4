import type { Requests, View } from "../language/formatter.ts";
import { type Alignment, type TabStop, TabStops } from "../line/tabs.ts";

type Parts = View<"characters" | "env" | "text">;

const alignments: readonly Alignment[] = ["L", "C", "R"];

/** Tabs, leaders and fields. */
export const tabs: Requests<Parts> = {
  /** `.ta Nt ... T Nt ...`: the stops after T repeat. A stop that is not right of the one before is dropped. */
  ta({ env }, args) {
    const fixed: TabStop[] = [];
    const repeated: TabStop[] = [];
    let stops = fixed;
    let previous = 0;
    while (args.more()) {
      if (args.take("T")) [stops, previous] = [repeated, 0];
      const position = args.columns(previous);
      if (position === undefined) break;
      const alignment = alignments.find((letter) => args.take(letter)) ?? "L";
      if (position <= previous && fixed.length + repeated.length > 0) continue;
      stops.push({ position, alignment });
      previous = position;
    }
    env.tabs = new TabStops(fixed, repeated);
  },

  /** The characters that fill the motion of a tab and of a leader. */
  tc({ env }, args) {
    env.tabCharacter = args.character()?.name ?? "";
  },
  lc({ env }, args) {
    env.leaderCharacter = args.character()?.name ?? "";
  },

  /** `.fc a b`: a delimits fields, and b, or else a space, marks where their padding goes. */
  fc({ text, characters }, args) {
    text.fieldDelimiter = args.character();
    text.padding = args.character();
    if (text.fieldDelimiter) characters.reserve(text.fieldDelimiter);
    if (text.padding) characters.reserve(text.padding);
  },

  /** Measure tabs from the start of the output line, not the input line. */
  linetabs({ env }, args) {
    env.lineTabs = (args.number() ?? 1) !== 0;
  },
};

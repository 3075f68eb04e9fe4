import { locate } from "../input/locate.ts";
import { Macro } from "../input/macro.ts";
import { carrier, type Node, textOf } from "../page/material.ts";
import { EndOfOutput } from "../page/page.ts";
import { type Announced, type Announcement, isRole, type Listener } from "../tree/roles.ts";
import type { State } from "./state.ts";
import type { Text } from "./text.ts";

interface Parts extends Pick<State, "budget" | "env" | "filler" | "input" | "output" | "setup"> {
  readonly text: Text;
}

/** What an announcement weighs against the limits. */
const announcementSize = 64;

/** Sends roles to the listener along with the text that they describe. */
export class Structure {
  /** False on a terminal, where a role costs no more than this test. */
  wanted: boolean;
  /** The roles of macros that a document may define in place of its package's, by name. */
  readonly standIns = new Map<string, readonly string[]>();
  private notes = 0;

  constructor(
    private readonly roff: Parts,
    private readonly listener: Listener | undefined,
  ) {
    this.wanted = listener !== undefined;
    roff.output.page.reader = listener;
    listener?.start(roff.budget);
  }

  /** The node for a role's name and its arguments, which are roff. */
  begin([role, ...rest]: readonly string[]): Node | undefined {
    if (!isRole(role)) return undefined;
    const { text, budget } = this.roff;
    const args = rest.map((each) => textOf(text.format(new Macro(each)).nodes, budget).trim());
    // Keeps can change the order of footnotes, so a number ties each to its call.
    if (role === "note-call") this.notes++;
    if (role === "note-call" || role === "note") args.unshift(`${this.notes}`);
    return this.node({ role, args });
  }

  end(role: string): Node | undefined {
    return isRole(role) ? this.node({ role: "end", of: role }) : undefined;
  }

  /** A macro of the document's own is about to run. */
  standIn(name: string): void {
    const [role = "", ...args] = this.standIns.get(name) ?? [];
    if (isRole(role)) this.put(this.node({ role, args }));
  }

  node(announcement: Announcement): Node {
    const { budget, input, env } = this.roff;
    budget.spend(announcementSize);
    return carrier({ announcement, place: locate(input), indent: env.indent.value } satisfies Announced);
  }

  /** A role goes into the line that is being collected, and between lines into the diversion or to the listener. */
  put(node: Node | undefined): void {
    const { listener } = this;
    if (!node || !listener) return;
    const { filler, output } = this.roff;
    const diversion = output.diversions.at(-1);
    if (!listener.listening) {
      if (this.roff.setup.layout === "tree") throw new EndOfOutput();
      this.wanted = false;
      output.page.reader = undefined;
    } else if (filler.line.started || filler.line.scratch) filler.addRole(node);
    else if (diversion) diversion.transparent(node);
    else listener.announce(node.detail.payload as Announced);
  }
}

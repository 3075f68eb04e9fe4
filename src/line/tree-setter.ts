import { Kind, type Node, Setting, vertical } from "../page/material.ts";
import { largestNumber } from "../page/units.ts";
import type { Adjust, Environment } from "./environment.ts";
import type { Line } from "./line.ts";
import { Setter } from "./setter.ts";

/** Sets lines for the tree: a paragraph is never broken, and each line says how it would have been set. */
export class TreeSetter extends Setter {
  override readonly spacesLateTabs = true;

  override start(line: Line, env: Environment): void {
    super.start(line, env);
    line.room = largestNumber;
  }

  /** Only `\p` breaks a line. */
  override breakFull(line: Line, env: Environment, _unfinished: boolean, spread: boolean): void {
    if (spread && env.fill && !line.scratch && !line.tab && !line.field) this.finishSpread(line, env);
  }

  override flush(line: Line, env: Environment): void {
    if (line.started && env.fill && !line.tab && !line.field && line.width > line.length) this.finishFilled(line, env);
  }

  override finishFilled(line: Line, env: Environment): void {
    this.describe(line, env, Setting.Filled, env.adjust);
  }

  override finishUnfilled(line: Line, env: Environment, adjust: Adjust): void {
    this.describe(line, env, 0, adjust);
  }

  override putTitle(nodes: Node[], width: number, env: Environment): void {
    super.putTitle([vertical(Kind.Setting, 0, 0, Setting.Title), ...nodes], width, env);
  }
}

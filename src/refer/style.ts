// How works are found, labelled and written. The commands of a `.R1` block change it.
import type { Search } from "./database.ts";
import { type Label, numericLabel } from "./label.ts";
import { type Joints, type Stops, usualStops } from "./names.ts";

/** Fields, each with how many of its values are meant. */
export type FieldCounts = readonly (readonly [string, number])[];

export class Style {
  /** Undefined leaves it to whether the document asks for a list. */
  accumulate: boolean | undefined = undefined;
  sort: FieldCounts = [];
  articles: readonly string[] = ["the", "a", "an"];

  search: Search = { ignored: "XYZ", truncate: 6 };
  defaultDatabase = true;
  /** `.R1` and `.R2` count with anything after them. */
  compatible = false;

  label: Label = numericLabel;
  shortLabel: Label | undefined = undefined;
  dateAsLabel: Label | undefined = undefined;
  etAl: { readonly text: string; readonly leftOut: number; readonly total: number } | undefined = {
    text: " et al",
    leftOut: 2,
    total: 3,
  };

  labelInText = true;
  /** What stands before a label, after it, and between two. */
  brackets: readonly [string, string, string] = ["\\*([.", "\\*(.]", ", "];
  secondParts = ", ";
  sortAdjacent = false;
  range: string | undefined = undefined;
  movePunctuation = false;

  labelInReference = true;
  discarded = "XYZ";
  annotation: { readonly field: string; readonly macro: string } | undefined = undefined;
  abbreviated = "";
  stops: Stops = usualStops;
  reversed: FieldCounts = [];
  capitalized = "";
  joints: Joints = [" and ", ", ", ", and "];
}

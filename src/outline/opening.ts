import { TreeBuilder } from "../tree/builder.ts";
import { isNameHeading } from "./headings.ts";

/** NAME is the first section, or nearly. */
const headingsSearched = 12;

/** Builds the tree of a manual page only as far as the heading after its NAME section. */
export function openingBuilder(): TreeBuilder {
  let named = false;
  return new TreeBuilder((title, count) => {
    const enough = named || count + 1 >= headingsSearched;
    named = isNameHeading(title);
    return enough;
  });
}

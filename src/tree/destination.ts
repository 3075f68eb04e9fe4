// Decides what becomes of a link, for every writer alike.
import { encodeAddress, isSafeAddress } from "./addresses.ts";
import type { Anchors } from "./anchors.ts";
import { plain, textOf } from "./inlines.ts";
import type { Inline, Link } from "./tree.ts";

/** A link with no `href` is plain text. An address that may not be linked is shown, so that it is not lost. */
export function resolveLink(
  { target, content }: Link,
  anchors: Anchors,
): { href: string | undefined; content: Inline[] } {
  if (target.to !== "address") return { href: anchors.find(target), content };
  const { address } = target;
  if (isSafeAddress(address)) return { href: encodeAddress(address), content };
  return {
    href: undefined,
    content: textOf(content).includes(address) ? content : [...content, plain(` <${address}>`)],
  };
}

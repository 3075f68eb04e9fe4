import type { PageTitle } from "./tree.ts";

/** Such as "LS(1)". */
export function pageName({ name, section }: Pick<PageTitle, "name" | "section">): string {
  return section === "" ? name : `${name}(${section})`;
}

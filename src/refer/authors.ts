// The value of `@` in a label: as little of the authors as tells a work from the others in its list.
import { sortable } from "./letters.ts";
import { joined, lastName, sortableName } from "./names.ts";
import { authorsOf, type Record } from "./record.ts";
import type { Style } from "./style.ts";

/** The works whose authors begin alike. */
class Branch {
  readonly next = new Map<string, Branch>();
  /** How many of the next authors have each last name. */
  readonly lastNames = new Map<string, number>();
  /** How many different sequences of authors go on from here. */
  longer = 0;
  ends = false;
}

export class Authors {
  private readonly root = new Branch();

  constructor(records: readonly Record[]) {
    for (const record of records) {
      const path = this.path(authorsOf(record));
      const end = path.pop() as Branch;
      if (!end.ends) for (const branch of path) branch.longer++;
      end.ends = true;
    }
  }

  shortest(record: Record, { etAl, joints }: Style): string {
    const authors = authorsOf(record);
    if (!record.fields.has("A")) return authors.join("");
    const path = this.path(authors);
    const names = authors.map((author, index) => {
      const last = lastName(author);
      return path[index].lastNames.get(sortable(last)) === 1 ? last : author;
    });
    const needed = path.findIndex((branch, index) => index > 0 && branch.longer === 1);
    if (!etAl || needed < 0 || names.length - needed < etAl.leftOut || names.length < etAl.total) {
      return joined(names, joints);
    }
    return names.slice(0, needed).join(joints[1]) + etAl.text;
  }

  /** The branches before the first author and after each. */
  private path(authors: readonly string[]): Branch[] {
    const path = [this.root];
    for (const author of authors) {
      const { next, lastNames } = path[path.length - 1];
      const key = sortableName(author);
      if (!next.has(key)) {
        const last = sortable(lastName(author));
        next.set(key, new Branch());
        lastNames.set(last, (lastNames.get(last) ?? 0) + 1);
      }
      path.push(next.get(key) as Branch);
    }
    return path;
  }
}

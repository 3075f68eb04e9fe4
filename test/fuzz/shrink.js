/** Drops ever smaller runs of parts for as long as the rest still fails. */
async function dropRuns(all, fails, deadline) {
  let parts = all;
  for (let size = Math.ceil(parts.length / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let at = parts.length - size; at > -size && Date.now() < deadline; at -= size) {
      const rest = [...parts.slice(0, Math.max(at, 0)), ...parts.slice(at + size)];
      if (await fails(rest.join(""))) parts = rest;
    }
  }
  return parts.join("");
}

/** A shorter text that fails in the same way: by lines, then words, then characters, until the deadline. */
export async function shrink(text, fails, deadline) {
  let shortest = text;
  for (const boundary of [/(?<=\n)/, /(?<=\n)/, /(?=[\s\\])/, /(?:)/u]) {
    shortest = await dropRuns(shortest.split(boundary), fails, deadline);
  }
  return shortest;
}

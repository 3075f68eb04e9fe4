// Each fixtures/AREA/NAME.tr must print NAME.out, in overstrike style and with no options.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run } from "./support.ts";

const root = new URL("fixtures/", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");

for (const area of readdirSync(root)) {
  describe(area, () => {
    for (const file of readdirSync(new URL(area, root)).filter((name) => name.endsWith(".tr"))) {
      const name = file.slice(0, -3);
      test(name.replaceAll("-", " "), () => {
        const { output } = run(read(`${area}/${file}`).replace(/\n$/, ""), { style: "overstrike" });
        expect(output).toBe(read(`${area}/${name}.out`));
      });
    }
  });
}

import { expect, test } from "vitest";
import { faults, run } from "../support.ts";

const at = (x, y, rest) => [`\\h'${x}i'\\v'${y}i'${rest}`, ".sp -1"];
const stroke = (x, y, dx, dy) => at(x, y, `\\D'l${dx}i ${dy}i'`);
const label = (x, y, text) => at(x, y, `\\v'.2m'\\h'-\\w'${text}'u/2u'${text}`);

test("a picture that has been through pic is drawn as its source would be", () => {
  const box = [stroke(0, 0, 0.5, 0), stroke(0.5, 0, 0, 0.5), stroke(0.5, 0.5, -0.5, 0), stroke(0, 0.5, 0, -0.5)];
  const arrow = [stroke(0.5, 0.25, 0.5, 0), stroke(0.9, 0.275, 0.1, -0.025), stroke(0.9, 0.225, 0.1, 0.025)];
  const compiled = [".PS 0.500i 1.000i", ...[...box, label(0.25, 0.25, "high water"), ...arrow].flat(), ".PE"];
  const source = [".PS", "box wid 0.5 ht 0.5", '"high water" at last box', "arrow from last box.e right 0.5", ".PE"];
  expect(faults(compiled)).toEqual([]);
  expect(run(compiled).output).toContain("high water");
  expect(run(compiled).output).toBe(run(source).output);
});

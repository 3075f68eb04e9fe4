import type { Fault } from "../diagnostics/fault.ts";
import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "A condition cannot be read, or arithmetic fails.",
  package: "man",
  example: [".if 'yes'no .B never"],
  cure: "Close the quotes, correct the operator, or test the divisor first.",
};

export const badCondition: Fault = {
  rule: "bad-expression",
  message: "this condition cannot be read, so what it governs is skipped; check its quotes and operators",
};

export const divisionByZero: Fault = {
  rule: "bad-expression",
  message: "division by zero; test the divisor first with .if",
  wholeLine: true,
};

export const overflow: Fault = {
  rule: "bad-expression",
  message: "a number is too large; keep it within 2147483647 basic units",
  wholeLine: true,
};

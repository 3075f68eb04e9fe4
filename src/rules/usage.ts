import type { Definition } from "./definition.ts";

export const rule: Definition = {
  cause: "Something is used in a way that has no effect, and loses no text.",
  package: "man",
  example: [".sp 1 2"],
  cure: "Follow the message; the output is unlikely to change.",
  fixes: "corrects a rule's name in a `tsroff-ignore` comment",
};

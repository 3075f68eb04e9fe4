import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Sandbox, windows } from "../cli/sandbox.ts";
import { run } from "../support.ts";

const refusal = expect.stringMatching(/^(doc:\d+:\d+: error: .*-U.*\[refused\]\n)+$/);

describe.skipIf(windows).each([
  ["sy", [".sy echo made >file", "\\n[systat]"], "a 0 z", "made\n"],
  ["pi", [".pi tee file | tr az AZ"], "A Z", expect.stringContaining("a z")],
  ["pso", [".pso echo made | tee file"], "a made z", "made\n"],
  ["open and write", [".open f file", ".write f one", '.writec f " two', ".close f"], "a z", "one\n two"],
  ["opena and writem", [".ds s one", ".opena f file", ".writem f s", ".opena f file", ".writem f s"], "a z", "oneone"],
])("%s", (_, body, text, written) => {
  const sandbox = () => new Sandbox({ doc: ["a", ...body, "z\n"].join("\n") });

  test("is refused, with the option that allows it, and the rest is formatted", () => {
    const box = sandbox();
    expect(box.run("doc")).toMatchObject({ status: 1, text: expect.stringMatching(/^a .*z$/), stderr: refusal });
    expect(box.list(".")).toEqual(["doc"]);
  });

  test("works with -U", () => {
    const box = sandbox();
    expect(box.run("-U doc")).toMatchObject({ status: 0, text, stderr: "" });
    expect(box.read("file")).toEqual(written);
  });
});

test("\\V reads the environment only with -U", () => {
  const box = new Sandbox({ doc: "<\\V[WORD]>\n" });
  const env = { WORD: "hidden" };
  expect(box.run("doc", { env })).toMatchObject({ text: "<>", stderr: refusal });
  expect(box.run("-U doc", { env })).toMatchObject({ text: "<hidden>", stderr: "" });
});

describe.each([
  ["so", [".so ../outside/text"], "hidden"],
  ["nx", [".nx ../outside/text"], "hidden"],
  ["cf", [".di d", ".cf ../outside/text", ".di", ".d"], "hidden"],
  ["trf", [".di d", ".trf ../outside/text", ".di", ".d"], "hidden"],
  ["mso", [".mso ../outside/text"], "hidden"],
  ["hpf", [".hpf ../outside/patterns", ".ll 6n", "aaaabbbb"], "aaaa‐\nbbbb"],
  ["hpfa", [".hpfa ../outside/patterns", ".ll 6n", "aaaabbbb"], "aaaa‐\nbbbb"],
])("%s of a file outside the document's tree", (_, body, text) => {
  test("is refused without -U, and works with it", () => {
    const box = new Sandbox({
      "work/doc": `${body.join("\n")}\n`,
      "outside/text": "hidden\n",
      "outside/patterns": "\\patterns{a3b}\n",
    });
    const refused = box.run("-M . doc", { cwd: "work" });
    expect(refused).toMatchObject({ status: 1, stderr: refusal });
    expect(refused.text).not.toBe(text);
    expect(box.run("-U -M . doc", { cwd: "work" })).toMatchObject({ status: 0, text, stderr: "" });
  });
});

test("a document may read in the working directory, its own, its manual tree, and those of -I and -M", () => {
  const parts = ["work/a", "tree/man1/b", "tree/man7/c", "include/d", "macros/e"];
  const box = new Sandbox({
    "tree/man1/page.1": parts.map((path) => `.so ../${path}\n`).join(""),
    ...Object.fromEntries(parts.map((path) => [path, `${path.at(-1)}\n`])),
  });
  expect(box.run("-I ../include -M ../macros ../tree/man1/page.1", { cwd: "work" })).toMatchObject({
    text: "a b c d e",
    stderr: "",
  });
});

test.skipIf(windows)("a link is judged by where it leads, also under the name that .gz completes", () => {
  const box = new Sandbox({
    "work/doc": ".so near\n.so far\n.so packed\n",
    "work/text": "shown\n",
    "outside/text": "hidden\n",
  });
  symlinkSync("text", box.path("work/near"));
  symlinkSync("../outside/text", box.path("work/far"));
  symlinkSync("../outside/text", box.path("work/packed.gz"));
  const { text, stderr } = box.run("doc", { cwd: "work" });
  expect([text, stderr]).toEqual(["shown", refusal]);
  expect(stderr.match(/refused/g)).toHaveLength(2);
});

test("renaming a request, or calling it through do, does not lift the refusal", () => {
  const { diagnostics } = run([".als run sy", ".run true", ".do sy true", ".nr .U 1", ".rn pso read", ".read true"]);
  expect(diagnostics.map(({ line, rule }) => `${line} ${rule}`)).toEqual(["2 refused", "3 refused", "6 refused"]);
});

test("the library reads nothing unless it is given readFile", () => {
  const { output, complete } = run([".so package.json", "end"]);
  expect([output.trim(), complete]).toEqual(["end", false]);
});

import type { Arguments } from "../language/arguments.ts";
import type { Requests, View } from "../language/formatter.ts";
import { Environment } from "../line/environment.ts";
import { TabStops } from "../line/tabs.ts";
import { Unit } from "../page/units.ts";

type Parts = View<"budget" | "env" | "environmentStack" | "environments" | "filler">;

/** Only the first environment starts with a terminal's tab stops; the others have a typesetter's. */
const halfInchTabs = new TabStops([], [{ position: Unit.Inch / 2, alignment: "L" }]);

/** What an environment weighs against the memory limit. */
const environmentSize = 1000;

/** The environment that the argument names, by a word or a numeric expression. */
function named({ environments, budget }: Parts, args: Arguments): Environment | undefined {
  const name = args.label();
  if (name === undefined) return undefined;
  let env = environments.get(name);
  if (!env) {
    budget.hold(environmentSize + name.length);
    env = new Environment(name);
    env.tabs = halfInchTabs;
    environments.set(name, env);
  }
  return env;
}

/** Environment switching. */
export const environments: Requests<Parts> = {
  /** `.ev name`: switch; without a name, switch back. */
  ev(roff, args) {
    const { filler, environmentStack } = roff;
    if (!args.more()) {
      filler.switchTo(environmentStack.pop() ?? filler.env);
      return;
    }
    const env = named(roff, args);
    if (!env) return;
    roff.budget.fit(environmentStack.push(filler.env));
    filler.switchTo(env);
  },

  /** `.evc name`: copy another environment's parameters into this one. */
  evc(roff, args) {
    const { env } = roff;
    const from = args.more() ? named(roff, args) : undefined;
    if (!from || from === env) return;
    env.copy(from);
    roff.filler.switchTo(env);
  },
};

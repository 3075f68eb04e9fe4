// tsroff.json. It may come with a stranger's repository, so it says what is reported and nothing else.
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ignore from "ignore";
import { isObject, StoredError } from "../check/stored-json.ts";
import type { RuleLevels } from "../diagnostics/rules.ts";
import { hint, OptionError, ruleLevels } from "../library/values.ts";
import { ancestors, pathWithin, readJson } from "./check-files.ts";
import { isFile } from "./descriptors.ts";

const keys = ["rules", "exclude"];

export interface ProjectSettings {
  readonly rules: RuleLevels;
  excludes(path: string, isFolder?: boolean): boolean;
}

/** From the nearest file in the working directory or above. Throws a StoredError. */
export function projectSettings(): ProjectSettings {
  const found = ancestors(".")
    .map((folder) => join(folder, "tsroff.json"))
    .find(existsSync);
  if (found === undefined) return { rules: {}, excludes: () => false };
  const path = relative(".", found);
  if (!isFile(path)) throw new StoredError(`${path}: this is not a regular file`);
  const json = readJson(path);
  const { value = {} } = json;
  if (!isObject(value)) throw json.error([], 'the settings must be an object, such as {"rules": {"long-word": "off"}}');
  const wrong = Object.keys(value).find((key) => !keys.includes(key) && key !== "$schema");
  if (wrong !== undefined) {
    throw json.error(
      [wrong],
      `there is no setting "${wrong}"${hint(wrong, keys, 'the settings are "rules" and "exclude"')}`,
    );
  }

  const { rules = {}, exclude = [] } = value;
  const parts = isObject(rules)
    ? Object.entries(rules).map(([name, level]) => ({ at: [name], part: { [name]: level } }))
    : [{ at: [], part: rules }];
  for (const { at, part } of parts) {
    try {
      ruleLevels("rules", part);
    } catch (error) {
      throw error instanceof OptionError ? json.error(["rules", ...at], error.message) : error;
    }
  }
  if (!Array.isArray(exclude) || !exclude.every((each) => typeof each === "string")) {
    throw json.error(["exclude"], 'exclude must be an array of patterns, such as ["vendor/", "*.3pm"]');
  }
  // git's patterns have neither "./" nor Windows' separator, but people write both.
  const patterns = exclude.map((each) => each.replace(/\\(?=[\w.-]|$)/g, "/").replace(/^(!?)\.\//, "$1/"));
  const matcher = ignore({ ignorecase: false }).add(patterns);
  return {
    rules: rules as RuleLevels,
    excludes(file, isFolder) {
      const way = patterns.length > 0 && pathWithin(dirname(found), file);
      return !!way && ignore.isPathValid(way) && matcher.ignores(isFolder ? `${way}/` : way);
    },
  };
}

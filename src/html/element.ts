import { escapeHtml } from "./escape.ts";

export function element(
  name: string,
  content: string,
  attributes: Record<string, string | number | undefined> = {},
): string {
  let start = name;
  for (const key in attributes) {
    if (attributes[key] !== undefined) start += ` ${key}="${escapeHtml(String(attributes[key]))}"`;
  }
  return `<${start}>${content}</${name}>`;
}

import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { textIn } from "./plain-markdown.ts";

const FILES = ["_config.yml", "hugo.toml", "hugo.yaml", "config.toml"];

/** Looks up a dotted name in Jekyll's or Hugo's settings, when the folder holds them. */
export function settingsIn(root: string): (name: string) => string | undefined {
  const trees = FILES.map((file): unknown => {
    try {
      const text = textIn(root, file) ?? "";
      return file.endsWith(".toml") ? parseToml(text) : parseYaml(text);
    } catch {
      // Its variables then get a warning each.
      return undefined;
    }
  });
  return (name) =>
    trees
      .flatMap((tree) => [valueAt(tree, name), valueAt(tree, `params.${name}`)])
      .find((value) => value !== undefined);
}

function valueAt(tree: unknown, name: string): string | undefined {
  const value = name
    .split(".")
    .reduce((node, key): unknown => (node && typeof node === "object" ? Reflect.get(node, key) : undefined), tree);
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

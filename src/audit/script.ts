import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import type { Script } from "../facts/history/lines.ts";

// A snapshot holds the site's lines as Brotli in base64: each distinct line once, and each route's lines by number.

const PARAMS = { [constants.BROTLI_PARAM_QUALITY]: 4, [constants.BROTLI_PARAM_LGWIN]: 24 };
const MOST_BYTES = 500_000_000;

type Packed = [lines: string[], routes: [string, number[]][]];

export function pack(script: Script, hide: <T>(data: T) => T): string {
  const numbers = new Map<string, number>();
  const numberOf = (key: string) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  // Most lines follow the one before them in the table, so the steps between their numbers pack well.
  const routes = [...script].map(([route, keys]): [string, number[]] => [
    route,
    keys.map(numberOf).map((number, at, all) => number - (all[at - 1] ?? 0)),
  ]);
  const packed: Packed = [[...numbers.keys()], routes];
  return brotliCompressSync(JSON.stringify(hide(packed)), { params: PARAMS }).toString("base64");
}

export function unpack(text: string): Script {
  const json = brotliDecompressSync(Buffer.from(text, "base64"), { maxOutputLength: MOST_BYTES }).toString();
  const [lines, routes] = JSON.parse(json) as Packed;
  return new Map(
    routes.map(([route, steps]) => {
      let number = 0;
      return [route, steps.map((step) => String(lines[(number += step)]))];
    }),
  );
}

export function isPacked(text: string): boolean {
  try {
    unpack(text);
    return true;
  } catch {
    return false;
  }
}

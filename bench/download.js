// The floor: fetches every address in a list, and reads none of them.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";

const urls = readFileSync(process.argv[2], "utf8").split("\n").values();
const connection = async () => {
  for (const url of urls) {
    const [response] = await once(get(url), "response");
    await once(response.resume(), "end");
  }
};
await Promise.all(Array.from({ length: Number(process.argv[3]) }, connection));

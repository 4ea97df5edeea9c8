import { getHeapStatistics, setFlagsFromString } from "node:v8";

const LARGE_HEAP = 250_000_000;

/**
 * With memory to spare, V8 lets its heap grow to four times what is in use. Once a site proves large, this trades
 * some speed for less. It is for a process of our own: a program that imports llmo keeps its settings.
 */
export function keepHeapTight(): void {
  const timer = setInterval(() => {
    if (getHeapStatistics().used_heap_size < LARGE_HEAP) return;
    setFlagsFromString("--heap-growing-percent=10");
    clearInterval(timer);
  }, 1000).unref();
}

import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from "node:v8";

const LARGE_HEAP = 250_000_000;
/** Objects that die young are quickest in a space that fits the processor's cache. */
const LARGE_NURSERY = 7_000_000;

/**
 * With memory to spare, V8 lets its nursery grow to 200 MB and its heap to four times what is in use. This holds both
 * back once they prove large. It is for a process of our own: a program that imports llmo keeps its settings.
 */
export function keepHeapTight(): void {
  let isHeld = false;
  let isTight = false;
  setInterval(() => {
    // V8 shrinks the nursery while a slow site is awaited, and it must then be free to grow again.
    if (isHeld !== nurserySize() > LARGE_NURSERY) {
      isHeld = !isHeld;
      setFlagsFromString(`--semi-space-growth-factor=${isHeld ? 1 : 2}`);
    }
    if (!isTight && getHeapStatistics().used_heap_size > LARGE_HEAP) {
      isTight = true;
      setFlagsFromString("--heap-growing-percent=10");
    }
  }, 100).unref();
}

function nurserySize(): number {
  const space = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
  return space ? space.space_used_size + space.space_available_size : 0;
}

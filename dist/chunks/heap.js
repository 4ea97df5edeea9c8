import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from "node:v8";
// src/heap.ts
const LARGE_HEAP = 25e7;
const LARGE_NURSERY = 7e6;
function keepHeapTight() {
	let isHeld = false;
	let isTight = false;
	setInterval(() => {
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
function nurserySize() {
	const space = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
	return space ? space.space_used_size + space.space_available_size : 0;
}
export { keepHeapTight as t };

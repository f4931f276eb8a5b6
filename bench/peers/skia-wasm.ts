import { createRequire } from 'node:module';
import type { CanvasKit } from 'canvaskit-wasm';

// The package is CommonJS, but its types declare a default export.
const init: () => Promise<CanvasKit> = createRequire(import.meta.url)('canvaskit-wasm');

/** Skia, compiled to WebAssembly. */
export const skia = await init();

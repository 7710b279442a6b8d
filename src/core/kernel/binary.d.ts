/** ./assembly as WebAssembly. The build writes binary.js. */
export function kernelBytes(): Uint8Array<ArrayBuffer>;

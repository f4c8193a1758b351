export default function stopServingCompilers() {
  return globalThis.stopServingCompilers?.();
}

/** Long enough for a busy machine; a test that passes never waits for it. */
export const PATIENCE_MS = 30_000;
const RETRY_MS = 50;

/** Repeats an assertion until it holds, and fails with its last error. */
export async function eventually<T>(assertion: () => T | Promise<T>, patience = PATIENCE_MS): Promise<T> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

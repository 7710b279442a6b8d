/** Runs a job with an output that collects the result. */
export async function collected(job) {
  const parts = [];
  const result = await job({ write: async (bytes) => void parts.push(Buffer.from(bytes)) });
  const bytes = Buffer.concat(parts);
  return { ...result, bytes, text: bytes.toString() };
}

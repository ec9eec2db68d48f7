/** A node:test reporter that writes the counts of tests, and the names of those skipped, as JSON. */
export default async function* count(events) {
  const counts = { passed: 0, failed: 0, skipped: [] };
  for await (const { type, data } of events) {
    if (type !== "test:pass" && type !== "test:fail") continue;
    if (data.skip) counts.skipped.push(`${data.name} (${data.skip})`);
    else if (data.details.type !== "suite") counts[type === "test:pass" ? "passed" : "failed"]++;
  }
  yield JSON.stringify(counts);
}

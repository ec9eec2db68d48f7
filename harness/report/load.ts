import { join } from "node:path";
import Ajv from "ajv";
import { clipped, messageOf, SetupError } from "../../support/errors";
import { PACKAGE_ROOT } from "../../support/package_root";
import { readWholeText } from "../../support/files";
import { SCHEMA_VERSION, type Report } from "./report";

const validate = new Ajv({ strictTypes: false }).compile<Report>(
  module.require(join(PACKAGE_ROOT, "schemas", "report.schema.json")),
);

/** The first release told what an adapter lacks by the message alone. */
function withGaps(report: Report): Report {
  if (report.summary.notOffered !== undefined) return report;
  const results = report.results.map((result) =>
    /^the adapter does not offer /.test(result.message ?? "")
      ? { ...result, gap: "not-offered" as const }
      : result,
  );
  return { ...report, results };
}

export function loadReport(path: string): Report {
  const text = readWholeText(path, "report");
  let report: unknown;
  try {
    report = JSON.parse(text);
  } catch (error) {
    throw new SetupError(
      `Cannot read the report ${path}: it is not JSON (${clipped(messageOf(error), 120)}).`,
    );
  }
  if (validate(report)) return withGaps(report);
  const version = (report as Partial<Report> | null)?.schemaVersion;
  if (typeof version === "number" && version > SCHEMA_VERSION) {
    throw new SetupError(
      `The report ${path} has schema version ${version}, and this seqspec reads version ${SCHEMA_VERSION}: upgrade seqspec.`,
    );
  }
  const { instancePath, message } = validate.errors?.[0] ?? {};
  throw new SetupError(
    `${path} is not a report of \`seqspec run --format json\`: ${instancePath || "it"} ${message}.`,
  );
}

import { ALGORITHM_NAMES } from "../../spec/index";
import { Gate } from "../report/baseline/gate";
import { startLibraryRun } from "./library_run";
import { algorithmsOf, locate, settingsOf, type RunOptions } from "./options";
import { Pool } from "./pool/pool";
import { Selection } from "./selection";

/**
 * The algorithms that a run would check. Those that only the baseline knows are among them, so
 * that a test of each notices one that was dropped.
 */
export async function listAlgorithms(options: RunOptions): Promise<string[]> {
  const given = settingsOf(options);
  // It refuses a name that it does not know.
  new Selection(given);
  const library = await startLibraryRun(given);
  try {
    const settings = library?.settings ?? given;
    const { baseline } = settings;
    const gate = baseline === undefined ? undefined : new Gate(baseline, settings);
    const guarded = gate ? [...gate.algorithms, ...gate.recorded] : [];
    const pool = await Pool.open(await locate(settings), { ...settings, jobs: 1 });
    await pool.close();
    const named = algorithmsOf(settings);
    const offered = Object.keys(pool.description.algorithms);
    const wanted = named.length > 0 ? named : [...offered, ...guarded];
    return ALGORITHM_NAMES.filter((name) => wanted.includes(name));
  } finally {
    library?.remove();
  }
}

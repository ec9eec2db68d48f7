import type { LoDashStatic } from "lodash";
import { defineAdapter } from "../api";
import { lodashStyle } from "./lodash_style";
import { projectLibrary } from "./project_library";
import { clampOnNumbers } from "./selections";
import { COPY, declaring } from "./translation";

const { library: _, version } = projectLibrary<LoDashStatic>("lodash");

const SPLICES = { differs: { work: "it promises no cost, and splices once for each element" } };
/** These go by SameValueZero, for which -0 is 0, and hand back 0 on purpose. */
const ONE_ZERO = { signedZeros: false };

export default defineAdapter({
  name: "lodash",
  version,
  algorithms: {
    ...declaring(lodashStyle(_), { erase: SPLICES, erase_if: SPLICES, remove_copy: ONE_ZERO }),
    clamp: clampOnNumbers(_.clamp),
    unique_copy: {
      ...COPY,
      ...ONE_ZERO,
      run: ({ source, equals }) =>
        equals ? _.sortedUniqBy(source.items, equals.key) : _.sortedUniq(source.items),
    },
  },
});

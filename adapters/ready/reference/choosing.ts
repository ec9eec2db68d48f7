import * as reference from "../../../reference/index";
import { ends, type Entries } from "./arguments";

export const choosing: Entries = {
  min: ({ range, less }) => reference.min(...ends(range), less),
  max: ({ range, less }) => reference.max(...ends(range), less),
  minmax: ({ range, less }) => reference.minmax(...ends(range), less),
  clamp: ({ range: [value, low, high], less, project }) =>
    reference.clamp(value, low, high, less, project),
  clamp_range: ({ source, target, low, high, less }) =>
    reference.clampRange(...ends(source), target.first, low, high, less),
};

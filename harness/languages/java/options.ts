import { argumentLists, type Kit } from "../kit";

const METHODS = ["label", "weakest", "ties", "needs", "differs", "unobserved"];

export const javaKit: Kit = {
  name: "java",
  title: "Java",
  lacks: ["rangeReturns", "cString", "lowMemory", "projections", "sentinels"],
  lacksOnReal: ["huge"],
  complaints: {
    range: /ClassCastException.*CheckedList/,
    element: /used the natural order/,
    noFunction: /has no function of the kind/,
  },
  spell: (setting) => {
    const { option, value } = setting;
    const lists = argumentLists(setting);
    if (option === "realOnly") return "Real.ARRAY_LISTS";
    if (option === "forms") return `.${String(value)}FormOnly()`;
    if (option === "robust" || option === "realRanges") return `.${option}()`;
    if (METHODS.includes(option)) return `.${option}(${lists.join(", ")})`;
    return `.option("${option}", ${lists[0]})`;
  },
};

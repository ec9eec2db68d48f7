import { backwardFind } from "./backward_find";

export default backwardFind({
  name: "find_backward",
  by: "value",
  wanted: true,
  rule: "The result is the last element that equals the value",
});

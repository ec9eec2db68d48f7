import { extremeElement } from "./extremes";

export default extremeElement("max_element", "largest");

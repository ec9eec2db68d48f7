import { extremeElement } from "./extremes";

export default extremeElement("min_element", "smallest");

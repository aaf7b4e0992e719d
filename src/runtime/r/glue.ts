import { FORMATS_R } from "#r-packages";
import rCollation from "./collation.R?raw";
import rJson from "./json.R?raw";
import jsonlite from "./jsonlite.R?raw";
import lateMethods from "./late-methods.R?raw";
import base64enc from "./packages/base64enc.R?raw";
import knitr from "./packages/knitr.R?raw";
import rRequests from "./requests.R?raw";
import rRun from "./run.R?raw";
import rStandIns from "./stand-ins.R?raw";
import rState from "./state.R?raw";
import rValues from "./values.R?raw";

/** The files that each R gets, by name. */
export const R_GLUE: Record<string, string> = {
  "base64enc.R": base64enc,
  "collation.R": rCollation,
  "requests.R": rRequests,
  ...FORMATS_R,
  "json.R": rJson,
  "jsonlite.R": jsonlite,
  "knitr.R": knitr,
  "late-methods.R": lateMethods,
  "run.R": rRun,
  "stand-ins.R": rStandIns,
  "state.R": rState,
  "values.R": rValues,
};

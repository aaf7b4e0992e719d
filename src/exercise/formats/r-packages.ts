// `#r-packages`: the R code that formats add to every R, by file name. Any generator may load it.
import choices from "./rexams/exams-package/exams-choices.R?raw";
import cloze from "./rexams/exams-package/exams-cloze.R?raw";
import pictures from "./rexams/exams-package/exams-pictures.R?raw";
import text from "./rexams/exams-package/exams-text.R?raw";

export const FORMATS_R: Record<string, string> = {
  "exams-choices.R": choices,
  "exams-cloze.R": cloze,
  "exams-pictures.R": pictures,
  "exams-text.R": text,
};

import { words } from "./words.ts";

export const say = words({
  heading: "Use it on a learning platform, or in Word",
  platform: "Platform",
  moodle: "Moodle",
  qti: "Canvas",
  scorm: "SCORM",
  docx: "Word",
  docxHelp: "Papers and their keys as Word files, with equations, tables and pictures that you can edit.",
  moodleHelp:
    "Questions for Moodle's question bank. Each student draws one variant of each, and Moodle marks it.",
  qtiHelp: "A whole quiz for Canvas. Each student draws one variant of each question, and Canvas marks it.",
  scormHelp:
    "A package that nearly every platform takes. It looks and marks like your site, and reports each student's score.",
  examInScorm:
    "A student who reads a SCORM package's code can find the keys. For an exam that counts, choose Moodle or Canvas.",
  moodleExport: "Export for Moodle",
  qtiExport: "Export for Canvas",
  scormExport: "Export as SCORM",
  docxExport: "Export for Word",
  versions: "versions, each with its own numbers",
  variants: "variants of each exercise",
  split: "Split questions that {platform} cannot mark whole",
  fixed: "Make a smaller file, with fixed variants",
  exporting: "Exporting",
  exported: "Exported {summary}, as of {time}.",
});

import { phrasebook } from "./phrasebook.ts";

export const answerWords = phrasebook("answers");
export const typeWords = phrasebook("types");
export const checksWording = phrasebook("checks");
export const drawingWords = phrasebook("drawing");
export const editorWords = phrasebook("editor");
export const figureWords = phrasebook("figures");
export const problemWords = phrasebook("problem");
export const siteWords = phrasebook("site");
export const classWords = phrasebook("classroom");
export const historyWords = phrasebook("history");
export const paperWords = phrasebook("paper");

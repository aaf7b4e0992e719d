import { readersLanguage } from "./language.ts";

location.replace(`${readersLanguage()}/${location.search}${location.hash}`);

// Loading Astro takes longer than a rebuild with nothing to render, so this is imported on demand.
import { experimental_AstroContainer as AstroContainer } from "astro/container";
import Done from "../classroom/pages/Done.astro";
import Org from "../classroom/pages/Org.astro";
import Todo from "../classroom/pages/Todo.astro";
import Contents from "../pages/Contents.astro";
import Exercise from "../pages/Exercise.astro";
import ExerciseList from "../pages/ExerciseList.astro";
import Home from "../pages/Home.astro";
import NotFound from "../pages/NotFound.astro";
import Offline from "../pages/Offline.astro";
import Root from "../pages/Root.astro";
import ProblemSet from "../pages/Set.astro";

const PAGES = {
  Contents,
  Done,
  Exercise,
  ExerciseList,
  Home,
  NotFound,
  Offline,
  Org,
  ProblemSet,
  Root,
  Todo,
};
const container = await AstroContainer.create();

export type PageName = keyof typeof PAGES;

export function renderPage(name: PageName, props: Record<string, unknown>): Promise<string> {
  return container.renderToString(PAGES[name], { props, partial: false });
}

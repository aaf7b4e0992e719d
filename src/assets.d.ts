/** A file's text, inlined by the bundler. */
declare module "*?raw" {
  const text: string;
  export default text;
}

declare module "*.astro" {
  const page: import("astro/runtime/server/index.js").AstroComponentFactory;
  export default page;
}

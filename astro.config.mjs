// For `astro check` and editors. The pages are compiled by scripts/bundle.mjs, and rendered by src/site/build/.
export default { srcDir: "./src/site/components", devToolbar: { enabled: false } };
